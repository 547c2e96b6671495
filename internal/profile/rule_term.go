package profile

import "claru/internal/dc"

// checkNeedsValue asks for a value in the field of the term that the rule names, and offers this one's text for it.
func checkNeedsValue(s ruleInput) []dc.Problem {
	term := dc.Term(s.with)
	if s.filled[s.profile.FieldOf(term)] || !s.profile.counts(s.value) {
		return nil
	}
	added := s.value
	added.Term, added.Was = term, ""
	return []dc.Problem{{
		Code: needsValueCode, Severity: dc.WouldHelp, Detail: s.with,
		Fixes: []dc.Fix{{Code: "add-value", Values: []dc.Value{s.value, added}}},
	}}
}

const needsValueCode = "needs-value"

// checkForbiddenTerm offers each field whose term refines the forbidden one.
func checkForbiddenTerm(s ruleInput) []dc.Problem {
	if s.value.Term.Plain() != dc.Term(s.with) {
		return nil
	}
	problem := dc.Problem{Code: "forbidden-term", Severity: dc.Check}
	for _, field := range s.profile.Fields {
		if field.Term.Refines() == dc.Term(s.with) {
			moved := s.value
			moved.Term, moved.Was = field.Term, ""
			problem.Fixes = append(problem.Fixes, dc.Fix{Code: "move", Values: []dc.Value{moved}})
		}
	}
	return []dc.Problem{problem}
}
