package profile

import (
	"fmt"
	"regexp"
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
)

// extraDetail finds what respelling would drop: the other dates of a list, a time of day, the brackets of an
// inferred date, or that it is a date of copyright.
var extraDetail = regexp.MustCompile(`(?i)[;|:\[({©]|cop|\dT\d`)

// checkDateSpelling offers a standard's own spelling of a date. The rule's setting is the spelling of an
// approximate date, such as "ca. {}"; a standard without one wants ISO 8601, and has no way to say "about".
func checkDateSpelling(s ruleInput) []dc.Problem {
	text := s.value.Text
	reading := dates.Read(text)
	_, period := dates.ParsePeriod(text)
	if period || !reading.HasSpan() || !reading.Span.Closed() || reading.Span.First.Year < 1000 || extraDetail.MatchString(text) {
		return nil
	}
	wanted, spelt := spellDate(text, s.with)
	if !spelt {
		wanted, spelt = spellRange(text, reading, s.with)
	}
	switch {
	case s.with == "" && (!spelt || reading.Status == dates.Approximate):
		return []dc.Problem{{Code: "date-not-iso", Severity: dc.Check}}
	// The standards themselves print the hyphen of a range as a dash.
	case !spelt || wanted == strings.Replace(text, " – ", " - ", 1) || dates.Read(wanted).Span != reading.Span:
		return nil
	}
	return []dc.Problem{{Code: "date-spelling", Severity: dc.WouldHelp, Detail: wanted, Fixes: []dc.Fix{s.reword("use", wanted)}}}
}

// spellDate spells one year, month or day. A decade, a century or a season says more than its two ends.
func spellDate(text, approximate string) (string, bool) {
	reading := dates.Read(text)
	if !reading.HasSpan() || !reading.Span.Closed() || strings.Count(text, "-") > 2 {
		return "", false
	}
	first, last := shortestEnds(reading.Span)
	if reading.Status == dates.Approximate {
		return strings.Replace(approximate, "{}", first, 1), first == last
	}
	return first, first == last
}

var (
	rangeMark = regexp.MustCompile(` *[-–—/] *| to `)
	// shortenedRange says once what its ends share: 1910-20, 3-5 May 1916.
	shortenedRange = regexp.MustCompile(`^\d{4} ?[-–] ?\d\d?$|^\d\d? ?[-–] ?\d\d? \pL+ \d{4}$`)
)

func spellRange(text string, reading dates.Reading, approximate string) (string, bool) {
	mark := " - "
	if approximate == "" {
		mark = "/"
	}
	if shortenedRange.MatchString(text) {
		first, last := shortestEnds(reading.Span)
		return first + mark + last, true
	}
	for _, at := range rangeMark.FindAllStringIndex(text, -1) {
		from, to := text[:at[0]], text[at[1]:]
		first, firstSpelt := spellDate(from, approximate)
		last, lastSpelt := spellDate(to, approximate)
		// An opening "circa" may be meant for both ends, so an approximate range is only spaced.
		if firstSpelt && lastSpelt && (reading.Status == dates.Exact || first == from && last == to) {
			return first + mark + last, true
		}
	}
	return "", false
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
