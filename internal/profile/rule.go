package profile

import (
	"fmt"

	"go.yaml.in/yaml/v3"

	"claru/internal/dc"
	"claru/internal/dri"
)

// Rule is an input rule that a profile file switches on by name.
type Rule struct {
	check func(subject) []dc.Problem
}

// subject is the value that a rule looks at.
type subject struct {
	field   *Field
	value   dc.Value
	options Options
}

var rules = map[string]func(subject) []dc.Problem{
	"dri":           func(s subject) []dc.Problem { return dri.Check(s.value, s.options.WidenYears) },
	"packed":        checkPacked,
	"list-spelling": checkListSpelling,
	"language-code": checkLanguageCode,
}

// UnmarshalYAML finds the rule that a profile file names.
func (r *Rule) UnmarshalYAML(node *yaml.Node) error {
	if r.check = rules[node.Value]; r.check == nil {
		return fmt.Errorf("line %d: no rule %q", node.Line, node.Value)
	}
	return nil
}

func applyRules(rules []Rule, s subject) []dc.Problem {
	var problems []dc.Problem
	for _, rule := range rules {
		problems = append(problems, rule.check(s)...)
	}
	return problems
}

// reword returns a fix that puts the texts in place of the value's own.
func (s subject) reword(code string, texts ...string) dc.Fix {
	fix := dc.Fix{Code: code, Detail: texts[0]}
	for _, text := range texts {
		v := s.value
		v.Text = text
		fix.Values = append(fix.Values, v)
	}
	return fix
}
