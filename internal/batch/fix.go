package batch

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
)

// fixable lists the problems whose fix needs no choice, at least for some values.
var fixable = []string{
	"bare-number", "date-mismatch", "date-spelling", "date-unknown", "dri-address-malformed", "dri-scheme-with-language", "ending-punctuation",
	"gnis", "initial-article", "institution-code", "language-code", "language-spelling", "list-spelling", "needs-value",
	"packed", "placeholder-name", "repeated", "size-in-bytes", "stray-separator", "uninverted-name",
}

// FixesOf returns the ways in which a batch can fix a problem. Each is given like the problem: a code, a space and its field's term.
func FixesOf(problem string) []string {
	switch code, term, _ := strings.Cut(problem, " "); {
	case code == ambiguousDate:
		return []string{dayFirst + " " + term, monthFirst + " " + term}
	case slices.Contains(fixable, code):
		return []string{problem}
	}
	return nil
}

func isFix(fix string) bool {
	code, _, _ := strings.Cut(fix, " ")
	return slices.Contains(fixable, code) || code == dayFirst || code == monthFirst
}

// FixTitle says what fixing a problem does. Its Field is a term.
func FixTitle(problem string) msg.Message {
	code, term, _ := strings.Cut(problem, " ")
	return msg.New("batch.fix."+code, msg.Args{Field: cmp.Or(term, OtherField)})
}

// OtherField stands, in a title, for the values that a record's profile does not know.
const OtherField = "unlisted"

func (e edit) fix() error {
	code, term, _ := strings.Cut(e.Problem, " ")
	order := ""
	if code == dayFirst || code == monthFirst {
		code, order = ambiguousDate, code
	}
	fixes, found := map[int]dc.Fix{}, false
	for _, problem := range e.rules.Check(*e.record) {
		if problem.Code == code && e.profile.Field(problem.Field).Term == dc.Term(term) {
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
