package dates

import (
	"slices"
	"strings"

	"claru/internal/dcsv"
)

// Period is a DCMI Period, with its parts as they were written.
type Period struct{ Name, Start, End, Scheme string }

// ParsePeriod reports whether text is a Period: it has a start or an end, or nothing but a name and a scheme.
func ParsePeriod(text string) (Period, bool) {
	if !strings.Contains(text, "=") {
		return Period{}, false
	}
	parts := dcsv.Parse(text)
	foreign := func(part dcsv.Part) bool { return part.Key != "name" && part.Key != "scheme" }
	onlyNamed := parts.HasAny("name") && !slices.ContainsFunc(parts, foreign)
	if !onlyNamed && !parts.HasAny("start", "end") {
		return Period{}, false
	}
	return Period{Name: parts.Get("name"), Start: parts.Get("start"), End: parts.Get("end"), Scheme: parts.Get("scheme")}, true
}

func (p Period) read() Reading {
	if p.Start == "" && p.End == "" {
		return readDate(p.Name)
	}
	start, end := readDate(p.Start), readDate(p.End)
	span := Span{start.Span.First, end.Span.Last}
	switch {
	case p.Start != "" && !start.HasSpan():
		return Reading{Reason: BadStart}
	case p.End != "" && !end.HasSpan():
		return Reading{Reason: BadEnd}
	case span == Span{}: // as from "start=before 1900"
		return Reading{Reason: NoDate}
	case span.reversed():
		return Reading{Reason: Reversed}
	}
	return Reading{Status: Exact, Span: span}
}
