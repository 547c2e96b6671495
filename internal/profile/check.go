package profile

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
)

// Options holds the institution's settings that checking depends on.
type Options struct {
	WidenYears      int // how far an approximate year reaches each way
	InstitutionCode string
}

// The codes of problems with a field that has no value.
const (
	MissingCode     = "missing"
	RecommendedCode = "recommended"
	// NoFieldCode means that the recipient needs a term for which an institution's profile has no field that it shares.
	NoFieldCode = "no-field"
	// UnsettledCode keeps a record from being ready, but no recipient would refuse it, since none sees the tick.
	UnsettledCode = "unsettled"
)

// Check returns every problem of a record, the most serious first and otherwise in the order of the form.
func (p *Profile) Check(record dc.Record, options Options) []dc.Problem {
	var problems []dc.Problem
	seen := make(map[dc.Value]bool, len(record.Values))
	filled := p.filledFields(record)
	counts := map[*Field]int{}
	for position, v := range record.Values {
		if v.Term.IsHouse() {
			continue // no standard has a say in it
		}
		field := p.FieldOf(v.Term)
		found := p.checkValue(ruleInput{profile: p, filled: filled, values: record.Values, field: field, value: v, options: options})
		if !v.Private {
			counts[field]++
		}
		if seen[v] {
			found = []dc.Problem{{Code: "repeated", Severity: dc.Check, Fixes: []dc.Fix{{Code: "remove-repeat"}}}}
		} else if field.Single && counts[field] > 1 && !v.Private {
			found = append(found, dc.Problem{Code: "not-repeatable", Severity: dc.Check})
		}
		seen[v] = true
		for _, problem := range found {
			problem.Position = position
			if !field.IsOther() {
				problem.Field = field.ID
			}
			problems = append(problems, problem)
		}
	}
	problems = append(p.checkObligations(record, filled), problems...)
	slices.SortStableFunc(problems, func(a, b dc.Problem) int { return cmp.Compare(a.Severity, b.Severity) })
	return problems
}

// FieldsLacking returns the fields that have a needed problem, each once.
func (p *Profile) FieldsLacking(problems []dc.Problem) (fields []*Field) {
	for _, problem := range problems {
		if field := p.Field(problem.Field); problem.Severity == dc.Needed && !slices.Contains(fields, field) {
			fields = append(fields, field)
		}
	}
	return fields
}

// counts reports whether a value reaches the target, and so can meet an obligation.
func (p *Profile) counts(v dc.Value) bool {
	return !v.Private && !v.Blank() && (p.Null || v.Text != dc.Null)
}

func (p *Profile) filledFields(record dc.Record) map[*Field]bool {
	filled := make(map[*Field]bool, len(p.Fields))
	for _, v := range record.Values {
		if p.counts(v) {
			filled[p.FieldOf(v.Term)] = true
		}
	}
	return filled
}

func (p *Profile) checkObligations(record dc.Record, filled map[*Field]bool) []dc.Problem {
	var problems []dc.Problem
	for _, field := range p.Fields {
		problem := dc.Problem{Severity: dc.Needed, Field: field.ID, Position: dc.NoValue, Detail: string(field.Term)}
		switch {
		case field.Obligation == Recommended:
			problem.Code, problem.Severity = RecommendedCode, dc.WouldHelp
		case field.Obligation == IfAvailable && slices.Contains(record.Unavailable, field.Term), !field.Demanded():
			continue
		case field.Obligation == IfAvailable:
			problem.Code = UnsettledCode
		default:
			problem.Code = MissingCode
		}
		met := slices.ContainsFunc(field.peers, func(peer *Field) bool { return filled[peer] }) ||
			slices.ContainsFunc(record.Values, func(v dc.Value) bool { return field.metBy(v.Term.Plain()) && p.counts(v) })
		if !met {
			problems = append(problems, problem)
		}
	}
	return problems
}

func (p *Profile) checkValue(s ruleInput) []dc.Problem {
	problems := slices.Concat(checkLanguageOfText(s), checkRole(s), checkMarkup(s), checkPlaceholder(s))
	if s.field.HoldsDate(s.value) {
		problems = append(problems, checkDate(s)...)
	} else if builder := s.field.BuilderOf(s.value); builder != nil {
		problems = append(problems, checkParts(builder, s.value.Text)...)
	}
	problems = withOneAnswer(slices.Concat(problems, checkPosition(s), applyRules(s.field.Rules, s), applyRules(p.Rules, s)))
	if dc.Ready(problems) {
		return problems
	}
	// What is needed says what is wrong with the value's parts, and the notes on each would only repeat it.
	return slices.DeleteFunc(problems, func(p dc.Problem) bool { return strings.HasPrefix(p.Code, partCodePrefix) })
}
