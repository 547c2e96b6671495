package profile

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"claru/internal/dc"
	"claru/internal/vocab"
)

const listSpellingCode = "list-spelling"

// checkListSpelling lets letter case pass, as the targets do.
func checkListSpelling(s ruleInput) []dc.Problem {
	entry, found := s.field.list.Resembling(s.value.Text)
	if !found || strings.EqualFold(entry.Text, s.value.Text) {
		return nil
	}
	return []dc.Problem{{Code: listSpellingCode, Severity: dc.WouldHelp, Detail: entry.Text, Fixes: []dc.Fix{s.reword("use", entry.Text)}}}
}

// checkClosedList wants one of the field's choices, however it is spaced: a standard may itself print
// "Physical Object". With "prefix", further words may follow the choice.
func checkClosedList(s ruleInput) []dc.Problem {
	items := splitList(s.value.Text)
	if s.with == "prefix" {
		items = items[:min(1, len(items))]
	}
	for _, item := range items {
		opens := func(entry vocab.Entry) bool {
			rest, found := strings.CutPrefix(strings.ToLower(item), strings.ToLower(entry.Text))
			next, _ := utf8.DecodeRuneInString(rest)
			return s.with == "prefix" && found && !unicode.IsLetter(next)
		}
		if _, listed := s.field.list.Resembling(item); !listed && item != dc.Null && !slices.ContainsFunc(s.field.list, opens) {
			return []dc.Problem{{Code: "closed-list", Severity: dc.Check}}
		}
	}
	return nil
}

// namedCode is a language as a printed list of ISO 639-2 gives it: "German (ger/deu)".
var namedCode = regexp.MustCompile(`^\pL[\pL ,]* \(([a-z]{3})(?:/[a-z]{3})?\)$`)

// checkLanguageCode takes any language tag, or with "639-1" or "639-2" only that part of the standard.
func checkLanguageCode(s ruleInput) []dc.Problem {
	text, threeLetters := s.value.Text, s.with == "639-2"
	if text == "" || text == dc.Null || dc.IsWebAddress(text) || strings.ContainsAny(text, ";|") ||
		s.with == "" && vocab.IsLanguageTag(text) || threeLetters && strings.EqualFold(text, "N/A") {
		return nil
	}
	problem := dc.Problem{Code: "language-code", Severity: dc.WouldHelp}
	code, known := vocab.LanguageTag(text)
	if match := namedCode.FindStringSubmatch(text); !known && match != nil {
		code, known = vocab.LanguageTag(match[1])
		if known && threeLetters {
			return nil
		}
	}
	if threeLetters && strings.EqualFold(strings.Trim(text, "()"), "other") {
		code, known = vocab.OtherLanguage, true
	}
	if !known {
		return []dc.Problem{problem}
	}
	if s.with != "" {
		code, problem.Code = vocab.LanguageCode(code, threeLetters), "language-spelling"
	}
	if strings.EqualFold(code, text) {
		return nil
	}
	problem.Detail, problem.Fixes = code, []dc.Fix{s.reword("use", code)}
	return []dc.Problem{problem}
}
