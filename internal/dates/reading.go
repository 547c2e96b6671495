// Package dates reads dates as cataloguers write them.
package dates

// Status says how far a text could be read.
type Status int

// The statuses. Only Exact and Approximate come with a span.
const (
	Unread Status = iota
	Exact
	Approximate
	Ambiguous
)

func (s Status) String() string {
	return [...]string{"unread", "exact", "approximate", "ambiguous"}[s]
}

// Reason says why a text is Unread.
type Reason string

// The reasons.
const (
	NoDate    Reason = "no-date"
	NoSuchDay Reason = "no-such-day"
	Reversed  Reason = "reversed"
	BadStart  Reason = "bad-start"
	BadEnd    Reason = "bad-end"
)

// Choice is one meaning of an ambiguous text.
type Choice struct {
	Text string
	Span Span
}

// Reading is what a text says about time.
type Reading struct {
	Status  Status
	Span    Span
	Reason  Reason
	Choices []Choice
}

// Read reads a date.
func Read(string) Reading { return Reading{Reason: NoDate} }

// HasSpan reports whether the text was read without doubt.
func (r Reading) HasSpan() bool { return r.Status == Exact || r.Status == Approximate }

// Widened moves approximate years outwards.
func (r Reading) Widened(int) Span { return r.Span }

// IsW3CDTF reports whether text is strict W3CDTF.
func IsW3CDTF(string) bool { return false }
