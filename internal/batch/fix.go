package batch

import (
	"cmp"
	"slices"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/search"
)

// fixable lists the problems whose fix needs no choice, at least for some values.
var fixable = []string{
	"bare-number", "date-mismatch", "date-spelling", "date-unknown", "ending-punctuation", "gnis", "initial-article",
	"institution-code", "language-code", "language-spelling", "list-spelling", "markup", "needs-value", "packed",
	"placeholder-name", "position-pasted", "repeated", "size-in-bytes", "stray-separator", "uninverted-name",
	"dri-address-malformed", "dri-box-reversed", "dri-logainm-address", "dri-place-not-degrees", "dri-place-not-number",
	"dri-place-off-grid", "dri-scheme-with-language", "dri-type-unlisted",
}

// FixesOf returns the ways in which a batch can fix a problem. All are encoded as a [search.Problem] is.
func FixesOf(problem string) []string {
	found := search.ParseProblem(problem)
	switch {
	case found.Code == ambiguousDate:
		return []string{search.Problem{Code: dayFirst, Field: found.Field}.String(), search.Problem{Code: monthFirst, Field: found.Field}.String()}
	case slices.Contains(fixable, found.Code):
		return []string{problem}
	}
	return nil
}

func isFix(fix string) bool {
	code := search.ParseProblem(fix).Code
	return slices.Contains(fixable, code) || code == dayFirst || code == monthFirst
}

// FixTitle says what fixing a problem does. Its Field is a term.
func FixTitle(problem string) msg.Message {
	found := search.ParseProblem(problem)
	return msg.New("batch.fix."+found.Code, msg.Args{Field: cmp.Or(string(found.Field), OtherField)})
}

// OtherField stands, in a title, for the values that a record's profile does not know.
const OtherField = "unlisted"

func (e edit) fix() error {
	wanted := search.ParseProblem(e.Problem)
	code, order := wanted.Code, ""
	if code == dayFirst || code == monthFirst {
		code, order = ambiguousDate, code
	}
	fixes, found := map[int]dc.Fix{}, false
	for _, problem := range e.rules.Check(*e.record) {
		if problem.Code == code && e.profile.Field(problem.Field).Term == wanted.Field {
			if order != "" {
				problem.Fixes = readingsIn(order, e.record.Values[problem.Position].Text, problem.Fixes)
			}
			found = true
			if len(problem.Fixes) == 1 {
				fixes[problem.Position] = problem.Fixes[0]
			}
		}
	}
	if found && len(fixes) == 0 {
		return msg.New("batch.cannot.by-hand", msg.Args{})
	}
	var out rewrite
	for position, v := range e.record.Values {
		if fix, fixed := fixes[position]; fixed {
			out.put(fix.Values...)
		} else {
			out.keep(v)
		}
	}
	e.record.Values, _ = out.withoutRepeats()
	return nil
}
