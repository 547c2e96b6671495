package dctap

import (
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
)

// constraintKind pairs a valueConstraintType with the rule that checks it.
type constraintKind struct{ name, rule string }

const listRule, stemRule, patternRule, languageRule, numberRule = "closed-list", "iri-stem", "pattern", "language-tag", "number"

const picklist = "picklist"

var constraintKinds = []constraintKind{
	{picklist, listRule},
	{"IRIstem", stemRule},
	{"pattern", patternRule},
	{"languageTag", languageRule},
	{"minLength", "min-length"},
	{"maxLength", "max-length"},
	{"minInclusive", "min-value"},
	{"maxInclusive", "max-value"},
}

func (f *draftField) readConstraint(s statement) error {
	value, typed := s.cells[constraint], s.cells[constraintType]
	i := slices.IndexFunc(constraintKinds, func(k constraintKind) bool { return fold(k.name) == fold(typed) })
	switch {
	case typed == "" && value == "":
		return nil
	case typed == "":
		f.Choices, f.Rules = []string{value}, []draftRule{{Name: listRule}}
		return nil
	case i < 0:
		var names []string
		for _, k := range constraintKinds {
			names = append(names, k.name)
		}
		return s.fault("dctap.constraint-type", msg.Args{Text: dc.Excerpt(typed, 60), Detail: strings.Join(names, ", ")})
	case value == "":
		return s.fault("dctap.no-constraint", msg.Args{Text: constraintKinds[i].name})
	}
	rule := draftRule{Name: constraintKinds[i].rule, With: value}
	switch rule.Name {
	case listRule:
		f.Choices, rule.With = splitList(value), ""
	case stemRule:
		stems := splitList(value)
		for i, stem := range stems {
			stems[i] = expand(stem)
		}
		rule.With = strings.Join(stems, " ")
	case languageRule:
		f.Language, rule.With = true, strings.Join(splitList(strings.ReplaceAll(value, "@", "")), " ")
	case patternRule:
		rule.With = unwrapPattern(value)
	}
	f.Rules = append(f.Rules, rule)
	return nil
}

// listSeparators are in order of how unlikely each is to be part of an entry.
var listSeparators = []string{"\n", "|", ";", ",", " "}

func splitList(cell string) []string {
	for _, separator := range listSeparators {
		if strings.Contains(cell, separator) {
			return splitAt(cell, separator)
		}
	}
	return []string{cell}
}

func unwrapPattern(pattern string) string {
	inner, wrapped := strings.CutPrefix(pattern, "/")
	if body, found := strings.CutSuffix(inner, "/i"); wrapped && found {
		return "(?i)" + body
	}
	if body, found := strings.CutSuffix(inner, "/"); wrapped && found {
		return body
	}
	return pattern
}

// readTypes chooses the widget and the rule that a node type or a data type implies. Any other type is plain text.
func (f *draftField) readTypes(s statement) {
	var rule draftRule
	switch strings.ToLower(localName(s.cells[dataType])) {
	case "date", "datetime", "gyear", "gyearmonth", "w3cdtf", "edtf":
		if f.Kind == "" {
			f.Kind = string(profile.Date)
		}
	case "integer", "int", "long", "nonnegativeinteger", "positiveinteger":
		rule = draftRule{numberRule, "whole"}
	case "decimal", "float", "double":
		rule = draftRule{Name: numberRule}
	case "boolean":
		if f.Choices == nil {
			f.Choices, rule = []string{"true", "false"}, draftRule{Name: listRule}
		}
	case "langstring":
		f.Language = true
	case "anyuri":
		rule = draftRule{Name: stemRule}
	}
	if node := fold(s.cells[nodeType]); (node == "iri" || node == "uri") && s.cells[valueShape] == "" {
		rule = draftRule{Name: stemRule}
	}
	if rule.Name != "" && (rule.Name != stemRule || len(f.Rules) == 0) {
		f.Rules = append(f.Rules, rule)
	}
	if _, hasKindColumn := s.cells[kind]; !hasKindColumn && f.Kind == "" && f.Choices == nil && rule.Name == "" {
		f.Kind = string(kindOfElement[f.Term.Element()])
	}
}

var kindOfElement = map[dc.Term]profile.Kind{dc.Date: profile.Date, dc.Description: profile.Paragraph}
