package dates

import (
	"cmp"
	"fmt"
	"time"
)

// Day is a day of the proleptic Gregorian calendar. The zero Day is an open end.
type Day struct {
	Year  int // astronomical: 0 is 1 BC
	Month time.Month
	Day   int
}

// IsZero reports whether d is an open end.
func (d Day) IsZero() bool { return d == Day{} }

// Compare returns -1, 0 or +1 as d is before, the same as or after other.
// An open end has no place in that order, so check IsZero first.
func (d Day) Compare(other Day) int {
	return cmp.Or(cmp.Compare(d.Year, other.Year), cmp.Compare(d.Month, other.Month), cmp.Compare(d.Day, other.Day))
}

// String gives 1916-04-24, 0079-01-01, -0043-03-15 or "open".
func (d Day) String() string {
	if d.IsZero() {
		return "open"
	}
	return fmt.Sprintf("%.4d-%02d-%02d", d.Year, d.Month, d.Day)
}

// Span is the days from First to Last, both included.
type Span struct{ First, Last Day }

// Closed reports whether both ends are known.
func (s Span) Closed() bool { return !s.First.IsZero() && !s.Last.IsZero() }

// dayOf carries over as time.Date does, so day 0 is the last of the month before.
func dayOf(year int, month time.Month, day int) Day {
	year, month, day = time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Date()
	return Day{year, month, day}
}

func (d Day) add(days int) Day { return dayOf(d.Year, d.Month, d.Day+days) }

func (d Day) exists() bool { return d == d.add(0) }

func (s Span) reversed() bool { return s.Closed() && s.First.Compare(s.Last) > 0 }

// isoWeek returns Monday to Sunday of a week of ISO 8601, if the year has that week.
func isoWeek(year, week int) (Span, bool) {
	// 4 January is always in week 1.
	inWeek := time.Date(year, time.January, 4+7*(week-1), 0, 0, 0, 0, time.UTC)
	sinceMonday := (int(inWeek.Weekday()) + 6) % 7
	monday := dayOf(inWeek.Date()).add(-sinceMonday)
	weekYear, _ := inWeek.ISOWeek()
	return Span{monday, monday.add(6)}, weekYear == year
}
