package dates

import (
	"fmt"
	"strconv"
	"time"
)

// wording writes a meaning in words that can be read in only one way.
func (m meaning) wording() string {
	text := m.InEnglish()
	if m.circa {
		text = "ca " + text
	}
	if m.query {
		text += "?"
	}
	return text
}

// InEnglish writes a span in words that can be read in only one way.
func (s Span) InEnglish() string {
	unit := s.coarsestUnit()
	withEra := s.First.needsEra() || s.Last.needsEra()
	first, last := s.First.wording(unit, withEra), s.Last.wording(unit, withEra)
	switch {
	case s.First.IsZero():
		return last + " or earlier"
	case s.Last.IsZero():
		return first + " or later"
	case first == last:
		return first
	case unit == toYear && !withEra:
		return first + "-" + last
	}
	return first + " - " + last
}

// coarsestUnit returns the largest unit in which both ends can be written.
func (s Span) coarsestUnit() precision {
	var next Day
	if !s.Last.IsZero() {
		next = s.Last.add(1)
	}
	switch {
	case s.First.Day > 1 || next.Day > 1:
		return toDay
	case s.First.Month > time.January || next.Month > time.January:
		return toMonth
	}
	return toYear
}

func (d Day) needsEra() bool { return !d.IsZero() && (d.Year < 1000 || d.Year > 9999) }

func (d Day) wording(unit precision, withEra bool) string {
	year := strconv.Itoa(d.Year)
	switch {
	case d.Year < 1:
		year = strconv.Itoa(1-d.Year) + " BC"
	case withEra:
		year = "AD " + year
	}
	switch unit {
	case toDay:
		return fmt.Sprintf("%d %s %s", d.Day, d.Month, year)
	case toMonth:
		return fmt.Sprintf("%s %s", d.Month, year)
	default:
		return year
	}
}
