package profile

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"claru/internal/dates"
	"claru/internal/dc"
)

// problemUnless returns a problem with the code, unless the constraint was kept. A blank or unknown value always passes.
func (s ruleInput) problemUnless(kept bool, code string) []dc.Problem {
	if kept || s.value.Blank() || s.profile.Null && s.value.Text == dc.Null {
		return nil
	}
	count, _ := strconv.Atoi(s.with)
	return []dc.Problem{{Code: code, Severity: dc.Check, Detail: s.with, Count: count}}
}

// checkPattern skips a very long text, because matching takes time in proportion to both the text and the pattern.
func checkPattern(s ruleInput) []dc.Problem {
	const longest = 10_000
	return s.problemUnless(len(s.value.Text) > longest || s.pattern.MatchString(s.value.Text), patternCode)
}

const patternCode = "pattern"

var anyAddress = regexp.MustCompile(`^(?i:[a-z][a-z0-9+.-]*://|urn:|ark:|hdl:|doi:|info:|mailto:)\S+$`)

// checkIRIStem wants an address as the value's text or its link, and with a setting one that starts in one of those ways.
func checkIRIStem(s ruleInput) []dc.Problem {
	if s.with == "" {
		return s.problemUnless(s.value.URI != "" || anyAddress.MatchString(s.value.Text), "not-address")
	}
	return s.problemUnless(slices.ContainsFunc(strings.Fields(s.with), func(stem string) bool {
		stem = withoutWebScheme(stem)
		return strings.HasPrefix(withoutWebScheme(s.value.URI), stem) || strings.HasPrefix(withoutWebScheme(s.value.Text), stem)
	}), "iri-stem")
}

// withoutWebScheme reads http and https as the same, as the publishers of vocabularies do.
func withoutWebScheme(address string) string {
	return strings.TrimPrefix(strings.TrimPrefix(address, "https:"), "http:")
}

// checkLanguageTag lets "en" cover "en-IE".
func checkLanguageTag(s ruleInput) []dc.Problem {
	return s.problemUnless(slices.ContainsFunc(strings.Fields(s.with), func(tag string) bool {
		return strings.HasPrefix(strings.ToLower(s.value.Lang)+"-", strings.ToLower(tag)+"-")
	}), "language-tag")
}

func checkNumber(s ruleInput) []dc.Problem {
	_, isNumber := readDecimal(s.value.Text)
	if s.with == "whole" {
		return s.problemUnless(isNumber && !strings.Contains(s.value.Text, "."), "not-whole-number")
	}
	return s.problemUnless(isNumber, "not-number")
}

func checkMinLength(s ruleInput) []dc.Problem {
	limit, _ := strconv.Atoi(s.with)
	return s.problemUnless(utf8.RuneCountInString(s.value.Text) >= limit, "min-length")
}

func checkMaxLength(s ruleInput) []dc.Problem {
	limit, _ := strconv.Atoi(s.with)
	return s.problemUnless(utf8.RuneCountInString(s.value.Text) <= limit, "max-length")
}

func checkMinValue(s ruleInput) []dc.Problem { return checkBound(s, -1, "min") }

func checkMaxValue(s ruleInput) []dc.Problem { return checkBound(s, +1, "max") }

// checkBound finds a number or a date that lies on the wrong side of the setting: -1 is below it, and +1 above.
func checkBound(s ruleInput, wrongSide int, end string) []dc.Problem {
	if bound, numeric := readDecimal(s.with); numeric && !s.field.IsDated() {
		number, isNumber := readDecimal(s.value.Text)
		return s.problemUnless(isNumber && cmp.Compare(number, bound) != wrongSide, end+"-value")
	}
	bound, date := dates.Read(s.with), dates.Read(s.value.Text)
	if !bound.HasSpan() || !date.HasSpan() || !bound.Span.Closed() || !date.Span.Closed() {
		return nil // a date that cannot be read has advice of its own
	}
	side := date.Span.First.Compare(bound.Span.First)
	if wrongSide > 0 {
		side = date.Span.Last.Compare(bound.Span.Last)
	}
	return s.problemUnless(side*wrongSide <= 0, end+"-date")
}
