package profile

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"claru/internal/dc"
	"claru/internal/dri"
)

// Rule is an input rule that a profile file switches on: by its name alone, or as {name: …, with: …, severity: …}.
type Rule struct {
	Name     string `yaml:"name"`
	With     string `yaml:"with"`     // what the rule needs to know
	Severity string `yaml:"severity"` // "check" or "would-help", in place of the rule's own

	line    int
	pattern *regexp.Regexp
}

// ruleInput is the value that a rule checks, with its context.
type ruleInput struct {
	profile *Profile
	filled  map[*Field]bool // the record's fields that have a value
	values  []dc.Value      // all of the record's
	field   *Field
	value   dc.Value
	with    string
	pattern *regexp.Regexp
	options Options
}

// ruleSeverities omits dc.Needed, which is only for what a recipient would refuse. A profile can neither give it nor take it away.
var ruleSeverities = map[string]dc.Severity{dc.Check.String(): dc.Check, dc.WouldHelp.String(): dc.WouldHelp}

var rules = map[string]func(ruleInput) []dc.Problem{
	"dri":                checkDRI,
	"packed":             checkPacked,
	"list-spelling":      checkListSpelling,
	"language-code":      checkLanguageCode,
	"closed-list":        checkClosedList,
	"initial-article":    checkInitialArticle,
	"ending-punctuation": checkEndingPunctuation,
	"uninverted-name":    checkUninvertedName,
	"placeholder-name":   checkPlaceholderName,
	"date-spelling":      checkDateSpelling,
	"size-in-bytes":      checkSizeInBytes,
	"institution-code":   checkInstitutionCode,
	"standard-number":    checkStandardNumber,
	"bare-number":        checkBareNumber,
	"gnis":               checkGNIS,
	"needs-value":        checkNeedsValue,
	"forbidden-term":     checkForbiddenTerm,
	"pattern":            checkPattern,
	"iri-stem":           checkIRIStem,
	"language-tag":       checkLanguageTag,
	"number":             checkNumber,
	"min-length":         checkMinLength,
	"max-length":         checkMaxLength,
	"min-value":          checkMinValue,
	"max-value":          checkMaxValue,
}

// UnmarshalYAML refuses a rule that does not exist, or that could not work with its setting.
func (r *Rule) UnmarshalYAML(node *yaml.Node) error {
	type settings Rule
	*r = Rule{line: node.Line}
	if err := node.Decode((*settings)(r)); err != nil {
		return err
	}
	if rules[r.Name] == nil {
		return fault(r.line, "unknown-rule", r.Name, strings.Join(slices.Sorted(maps.Keys(rules)), ", "))
	}
	if _, known := ruleSeverities[r.Severity]; !known && r.Severity != "" {
		return fault(r.line, "severity", r.Severity)
	}
	return r.readSetting()
}

func applyRules(switchedOn []Rule, s ruleInput) []dc.Problem {
	var problems []dc.Problem
	for _, rule := range switchedOn {
		s.with, s.pattern = rule.With, rule.pattern
		for _, problem := range rules[rule.Name](s) {
			if severity, given := ruleSeverities[rule.Severity]; given && problem.Severity != dc.Needed {
				problem.Severity = severity
			}
			problems = append(problems, problem)
		}
	}
	return problems
}

// IsNeeded reports whether a problem with the code keeps a record from being ready.
func IsNeeded(code string) bool {
	return code == MissingCode || code == UnsettledCode || code == NoFieldCode || dri.IsPlaceFault(code)
}

func checkDRI(s ruleInput) []dc.Problem {
	return append(dri.Check(s.value, s.options.WidenYears), dri.CheckType(s.value, s.values)...)
}

// reword returns a fix that puts the texts in place of the value's own.
func (s ruleInput) reword(code string, texts ...string) dc.Fix {
	fix := dc.Fix{Code: code, Detail: texts[0]}
	for _, text := range texts {
		v := s.value
		v.Text = text
		fix.Values = append(fix.Values, v)
	}
	return fix
}
