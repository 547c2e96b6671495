package profile

import (
	"fmt"
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
)

// checkDateSpelling offers a standard's own spelling of a date. The rule's setting is the spelling of an
// approximate date, such as "ca. {}"; a standard without one wants ISO 8601, and has no way to say "about".
func checkDateSpelling(s subject) []dc.Problem {
	text := s.value.Text
	reading := dates.Read(text)
	_, period := dates.ParsePeriod(text)
	// A list, a century or a season says more than its two ends.
	if period || !reading.HasSpan() || !reading.Span.Closed() || reading.Span.First.Year < 1000 ||
		dates.IsW3CDTF(text) || strings.ContainsAny(text, ";|") {
		return nil
	}
	first, last := shortestEnds(reading.Span)
	wanted := first
	switch {
	case first != last && (!strings.Contains(text, first[:4]) || !strings.Contains(text, last[2:4])):
		return nil
	case s.with == "" && reading.Status == dates.Approximate:
		return []dc.Problem{{Code: "date-not-iso", Severity: dc.Check}}
	case s.with == "" && first != last:
		wanted += "/" + last
	case first != last && reading.Status == dates.Approximate:
		return nil // either end may be the doubtful one
	case first != last:
		wanted += " - " + last
	case reading.Status == dates.Approximate:
		wanted = strings.Replace(s.with, "{}", first, 1)
	}
	if wanted == text || dates.Read(wanted).Span != reading.Span {
		return nil
	}
	return []dc.Problem{{Code: "date-spelling", Severity: dc.WouldHelp, Detail: wanted, Fixes: []dc.Fix{s.reword("use", wanted)}}}
}

// shortestEnds writes a span's ends as years or months if they are whole ones, and otherwise as days.
func shortestEnds(span dates.Span) (first, last string) {
	first, last = span.First.String(), span.Last.String()
	for _, length := range []int{len("2006"), len("2006-01")} {
		if dates.Read(fmt.Sprintf("%s/%s", first[:length], last[:length])).Span == span {
			return first[:length], last[:length]
		}
	}
	return first, last
}
