package dates

import (
	"slices"

	"claru/internal/dcsv"
)

// Period is a DCMI Period, with its parts as they were written.
type Period struct{ Name, Start, End, Scheme string }

// ParsePeriod reports whether text is a Period: it has a start or an end, or nothing but a name and a scheme.
func ParsePeriod(text string) (Period, bool) {
	parts := dcsv.Parse(text)
	foreign := func(part dcsv.Part) bool { return part.Key != "name" && part.Key != "scheme" }
	onlyNamed := parts.HasAny("name") && !slices.ContainsFunc(parts, foreign)
	if !onlyNamed && !parts.HasAny("start", "end") {
		return Period{}, false
	}
	return Period{Name: parts.Get("name"), Start: parts.Get("start"), End: parts.Get("end"), Scheme: parts.Get("scheme")}, true
}
