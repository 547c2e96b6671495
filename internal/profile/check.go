package profile

import (
	"cmp"
	"slices"

	"claru/internal/dc"
)

// Options holds the institution's settings that checking depends on.
type Options struct {
	WidenYears int // how far an approximate year reaches each way
}

// The codes of problems with a field that has no value.
const (
	MissingCode     = "missing"
	RecommendedCode = "recommended"
)

// Check returns every problem of a record, the most serious first and otherwise in the order of the form.
func (p *Profile) Check(record dc.Record, options Options) []dc.Problem {
	var problems []dc.Problem
	seen := make(map[dc.Value]bool, len(record.Values))
	for position, v := range record.Values {
		field := p.FieldOf(v.Term)
		found := p.checkValue(subject{field: field, value: v, options: options})
		if seen[v] {
			found = []dc.Problem{{Code: "repeated", Severity: dc.Check, Fixes: []dc.Fix{{Code: "remove-repeat"}}}}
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
	problems = append(p.checkObligations(record), problems...)
	slices.SortStableFunc(problems, func(a, b dc.Problem) int { return cmp.Compare(a.Severity, b.Severity) })
	return problems
}

func (p *Profile) checkObligations(record dc.Record) []dc.Problem {
	var problems []dc.Problem
	for _, field := range p.Fields {
		problem := dc.Problem{Code: MissingCode, Severity: dc.Needed, Field: field.ID, Position: dc.NoValue, Detail: string(field.Term)}
		if field.Obligation == Recommended {
			problem.Code, problem.Severity = RecommendedCode, dc.WouldHelp
		} else if !field.Demanded() {
			continue
		}
		meets := func(term dc.Term) bool { return slices.Contains(field.peers, p.FieldOf(term)) || field.metBy(term) }
		if !hasShared(record, meets) {
			problems = append(problems, problem)
		}
	}
	return problems
}

func (p *Profile) checkValue(s subject) []dc.Problem {
	problems := append(checkLanguageOfText(s), checkRole(s)...)
	if s.field.HoldsDate(s.value) {
		problems = append(problems, checkDate(s)...)
	} else if builder := s.field.BuilderOf(s.value); builder != nil {
		problems = append(problems, checkParts(builder, s.value.Text)...)
	} else {
		problems = append(problems, applyRules(s.field.Rules, s)...)
	}
	return append(problems, applyRules(p.Rules, s)...)
}
