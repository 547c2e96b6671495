package profile

import (
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/vocab"
)

// checkListSpelling lets letter case pass, as the targets do.
func checkListSpelling(s subject) []dc.Problem {
	entry, found := s.field.list.Resembling(s.value.Text)
	if !found || strings.EqualFold(entry.Text, s.value.Text) {
		return nil
	}
	return []dc.Problem{{Code: "list-spelling", Severity: dc.WouldHelp, Detail: entry.Text, Fixes: []dc.Fix{s.reword("use", entry.Text)}}}
}

// checkClosedList wants one of the field's choices. With "prefix", further words may follow the choice.
func checkClosedList(s subject) []dc.Problem {
	text := s.value.Text
	if _, resembles := s.field.list.Resembling(text); resembles {
		return checkListSpelling(s)
	}
	opens := func(entry vocab.Entry) bool { return s.with == "prefix" && strings.HasPrefix(text, entry.Text) }
	if text == "" || len(splitList(text)) > 1 || slices.ContainsFunc(s.field.list, opens) {
		return nil
	}
	return []dc.Problem{{Code: "closed-list", Severity: dc.Check}}
}

// checkLanguageCode takes any language tag, or with "639-1" or "639-2" only that part of the standard.
func checkLanguageCode(s subject) []dc.Problem {
	text := s.value.Text
	if text == "" || dc.IsWebAddress(text) || strings.ContainsAny(text, ";|") || s.with == "" && vocab.IsLanguageTag(text) {
		return nil
	}
	problem := dc.Problem{Code: "language-code", Severity: dc.WouldHelp}
	code, known := vocab.LanguageTag(text)
	if !known {
		return []dc.Problem{problem}
	}
	if s.with != "" {
		code, problem.Code = vocab.LanguageCode(code, s.with == "639-2"), "language-spelling"
	}
	if strings.EqualFold(code, text) {
		return nil
	}
	problem.Detail, problem.Fixes = code, []dc.Fix{s.reword("use", code)}
	return []dc.Problem{problem}
}
