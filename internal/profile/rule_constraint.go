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

// unless returns the problem of a value that does not keep to a constraint. A value that is not known keeps to all.
func (s subject) unless(kept bool, code string) []dc.Problem {
	if kept || s.value.Blank() || s.profile.Null && s.value.Text == dc.Null {
		return nil
	}
	count, _ := strconv.Atoi(s.with)
	return []dc.Problem{{Code: code, Severity: dc.Check, Detail: s.with, Count: count}}
}

// checkPattern passes a text that is longer than any pattern is meant for, since the time grows with both.
func checkPattern(s subject) []dc.Problem {
	const longest = 10_000
	return s.unless(len(s.value.Text) > longest || s.pattern.MatchString(s.value.Text), patternCode)
}

const patternCode = "pattern"

var anyAddress = regexp.MustCompile(`^(?i:[a-z][a-z0-9+.-]*://|urn:|ark:|hdl:|doi:|info:|mailto:)\S+$`)

// checkIRIStem wants an address as the value's text or its link, and with a setting one that starts in one of those ways.
func checkIRIStem(s subject) []dc.Problem {
	if s.with == "" {
		return s.unless(s.value.URI != "" || anyAddress.MatchString(s.value.Text), "not-address")
	}
	return s.unless(slices.ContainsFunc(strings.Fields(s.with), func(stem string) bool {
		stem = withoutWebScheme(stem)
		return strings.HasPrefix(withoutWebScheme(s.value.URI), stem) || strings.HasPrefix(withoutWebScheme(s.value.Text), stem)
	}), "iri-stem")
}

// withoutWebScheme reads http and https as the same, as the publishers of vocabularies do.
func withoutWebScheme(address string) string {
	return strings.TrimPrefix(strings.TrimPrefix(address, "https:"), "http:")
}

// checkLanguageTag lets "en" cover "en-IE".
func checkLanguageTag(s subject) []dc.Problem {
	return s.unless(slices.ContainsFunc(strings.Fields(s.with), func(tag string) bool {
		return strings.HasPrefix(strings.ToLower(s.value.Lang)+"-", strings.ToLower(tag)+"-")
	}), "language-tag")
}

func checkNumber(s subject) []dc.Problem {
	_, isNumber := readDecimal(s.value.Text)
	if s.with == "whole" {
		return s.unless(isNumber && !strings.Contains(s.value.Text, "."), "not-whole-number")
	}
	return s.unless(isNumber, "not-number")
}

func checkMinLength(s subject) []dc.Problem {
	limit, _ := strconv.Atoi(s.with)
	return s.unless(utf8.RuneCountInString(s.value.Text) >= limit, "min-length")
}

func checkMaxLength(s subject) []dc.Problem {
	limit, _ := strconv.Atoi(s.with)
	return s.unless(utf8.RuneCountInString(s.value.Text) <= limit, "max-length")
}

func checkMinValue(s subject) []dc.Problem { return checkBound(s, -1, "min") }

func checkMaxValue(s subject) []dc.Problem { return checkBound(s, +1, "max") }

// checkBound finds a number or a date that lies on the wrong side of the setting: -1 is below it, and +1 above.
func checkBound(s subject, wrongSide int, end string) []dc.Problem {
	if bound, numeric := readDecimal(s.with); numeric && !s.field.IsDated() {
		number, isNumber := readDecimal(s.value.Text)
		return s.unless(isNumber && cmp.Compare(number, bound) != wrongSide, end+"-value")
	}
	bound, date := dates.Read(s.with), dates.Read(s.value.Text)
	if !bound.HasSpan() || !date.HasSpan() || !bound.Span.Closed() || !date.Span.Closed() {
		return nil // a date that cannot be read has advice of its own
	}
	side := date.Span.First.Compare(bound.Span.First)
	if wrongSide > 0 {
		side = date.Span.Last.Compare(bound.Span.Last)
	}
	return s.unless(side*wrongSide <= 0, end+"-date")
}
