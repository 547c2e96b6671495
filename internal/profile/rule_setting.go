package profile

import (
	"regexp"
	"regexp/syntax"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dates"
	"claru/internal/vocab"
)

// ruleSettings says, for each rule that takes a setting, whether one will do. Any other rule takes none.
var ruleSettings = map[string]func(with string) bool{
	"language-code":  among("", "639-1", "639-2"),
	"closed-list":    among("", "prefix"),
	"number":         among("", "whole"),
	"date-spelling":  func(with string) bool { return with == "" || strings.Contains(with, "{}") },
	"needs-value":    wellFormedTerm.MatchString,
	"forbidden-term": wellFormedTerm.MatchString,
	"pattern":        isAffordablePattern,
	"iri-stem":       func(string) bool { return true },
	"language-tag":   areLanguageTags,
	"min-length":     isLength,
	"max-length":     isLength,
	"min-value":      isBound,
	"max-value":      isBound,
}

func (r *Rule) readSetting() (err error) {
	suits, takesOne := ruleSettings[r.Name]
	switch {
	case !takesOne && r.With != "":
		return fault(r.line, "setting.none", r.Name)
	case takesOne && !suits(r.With):
		return fault(r.line, "setting."+r.Name, r.With)
	case r.Name == "pattern":
		r.pattern, err = regexp.Compile(r.With)
	}
	return err
}

func among(settings ...string) func(string) bool {
	return func(with string) bool { return slices.Contains(settings, with) }
}

// isAffordablePattern refuses a pattern that compiles to so many steps that every keystroke would wait for it.
func isAffordablePattern(with string) bool {
	const maxLength, maxSteps, maxRangeEnds = 500, 1_000, 150_000
	if with == "" || len(with) > maxLength {
		return false
	}
	parsed, err := syntax.Parse(with, syntax.Perl)
	if err != nil {
		return false
	}
	program, err := syntax.Compile(parsed.Simplify())
	if err != nil {
		return false
	}
	rangeEnds := 0 // a class such as \pL has over a thousand, each time it is repeated
	for _, step := range program.Inst {
		rangeEnds += len(step.Rune)
	}
	return len(program.Inst) <= maxSteps && rangeEnds <= maxRangeEnds
}

func areLanguageTags(with string) bool {
	tags := strings.Fields(with)
	return len(tags) > 0 && !slices.ContainsFunc(tags, func(tag string) bool { return !vocab.IsLanguageTag(tag) })
}

func isLength(with string) bool {
	length, err := strconv.Atoi(with)
	return err == nil && length >= 0
}

func isBound(with string) bool {
	_, numeric := readDecimal(with)
	return numeric || isDateBound(with)
}

// isDateBound takes any wording with one meaning, since a spreadsheet saves a date in its own way.
func isDateBound(with string) bool {
	reading := dates.Read(with)
	return reading.HasSpan() && reading.Span.Closed()
}
