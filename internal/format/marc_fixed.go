package format

import (
	"cmp"
	"fmt"
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
)

// marcLeader describes a new, abbreviated record in Unicode. Whoever turns it into binary MARC fills in the lengths.
func marcLeader(values []dc.Value) string {
	kind, level := byte(0), 'm'
	for _, v := range values {
		if found, known := resourceTypeOf(v); known && schemeKey(v.Text) == "collection" {
			level = 'c'
		} else if known {
			kind = cmp.Or(kind, found.leader)
		}
	}
	if level == 'c' {
		kind = cmp.Or(kind, resourceTypes["collection"].leader)
	}
	return fmt.Sprintf("00000n%c%c a22000003u 4500", cmp.Or(kind, 'a'), level)
}

// marcFixedData returns field 008, with the fill character wherever Dublin Core has nothing to say.
func marcFixedData(values []dc.Value) string {
	const (
		entered  = "      " // the day on which the receiving catalogue enters it
		place    = "xx "
		material = 17
	)
	language := ""
	for _, v := range values {
		if v.Term == dc.Language {
			language = cmp.Or(language, libraryLanguage(v.Text))
		}
	}
	return entered + marcYears(values) + place + strings.Repeat("|", material) + cmp.Or(language, "|||") + " d"
}

// marcYears returns the type of date and the two years, from the date that best stands for publication.
func marcYears(values []dc.Value) string {
	const lastYear = 9999
	for _, term := range []dc.Term{dc.Issued, dc.Date, dc.Created} {
		for _, v := range values {
			if v.Term != term {
				continue
			}
			reading := dates.Read(v.Text)
			switch first, last := reading.Span.First.Year, reading.Span.Last.Year; {
			case !reading.HasSpan() || !reading.Span.Closed() || last > lastYear:
			case first < 1:
				return "b        "
			case first == last:
				return fmt.Sprintf("s%04d    ", first)
			default:
				return fmt.Sprintf("q%04d%04d", first, last)
			}
		}
	}
	return "nuuuuuuuu"
}
