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
