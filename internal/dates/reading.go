// Package dates reads dates as cataloguers write them, in English and Irish, and
// as W3CDTF, EDTF, ISO 8601 and DCMI Period.
//
// A wrong reading is worse than none, so every word must be understood. The text
// is cut into tokens (scan.go, words.go), runs of tokens are matched with the
// layouts of a single date (layout.go), and the grammar tries each way of joining
// those (grammar.go, pair.go). If more than one span results, the text is Ambiguous.
// A text that it cannot read is respelt and tried again (respell.go, feast.go, century.go).
package dates

import (
	"slices"
	"strings"

	lru "github.com/hashicorp/golang-lru/v2"
)

// Limits in bytes, past which a text is not examined. A Period also holds a name.
const (
	maxDateLength   = 256
	maxPeriodLength = 4096
)

// Status says how far a text could be read.
type Status int

// Only Exact and Approximate come with a span.
const (
	Unread Status = iota
	Exact
	Approximate
	Ambiguous
)

// String gives unread, exact, approximate or ambiguous.
func (s Status) String() string {
	return [...]string{Unread: "unread", Exact: "exact", Approximate: "approximate", Ambiguous: "ambiguous"}[s]
}

// Reason says why a text is Unread.
type Reason string

// BadStart and BadEnd are for the parts of a Period.
const (
	NoDate    Reason = "no-date"
	NoSuchDay Reason = "no-such-day"
	Reversed  Reason = "reversed"
	BadStart  Reason = "bad-start"
	BadEnd    Reason = "bad-end"
)

// Choice is one meaning of an ambiguous text.
type Choice struct {
	Text string // a rewording that Read reads without doubt as Span
	Span Span
}

// Reading is what a text says about time.
type Reading struct {
	Status  Status
	Span    Span     // for Exact and Approximate; never widened
	Reason  Reason   // for Unread
	Choices []Choice // for Ambiguous

	loose        looseEnds
	lacksCentury bool
}

// looseEnds marks the ends of a span that were given as an approximate bare year.
type looseEnds struct{ first, last bool }

// Read reads a date, a range, a list of dates or a DCMI Period.
func Read(text string) Reading {
	if len(text) <= maxPeriodLength && strings.Contains(text, "=") {
		if period, ok := ParsePeriod(text); ok {
			return period.read()
		}
	}
	return readDate(text)
}

// HasSpan reports whether the text was read without doubt.
func (r Reading) HasSpan() bool { return r.Status == Exact || r.Status == Approximate }

// Widened returns the span with each end that was given as an approximate or
// uncertain bare year moved out by years. Months, days, decades and centuries stay.
func (r Reading) Widened(years int) Span {
	span := r.Span
	if r.loose.first {
		span.First.Year -= years
	}
	if r.loose.last {
		span.Last.Year += years
	}
	return span
}

// recent holds the last few readings, since each rule about a date, and each thing derived from it, reads it again.
var recent, _ = lru.New[string, Reading](256) // only a size below 1 fails

func readDate(text string) Reading {
	if len(text) > maxDateLength {
		return Reading{Reason: NoDate}
	}
	reading, known := recent.Get(text)
	if !known {
		reading = readAfresh(text)
		recent.Add(strings.Clone(text), reading) // the text may be a small part of a large one
	}
	reading.Choices = slices.Clone(reading.Choices)
	return reading
}

func readAfresh(text string) Reading {
	reading := readInFull(text)
	if reading.Reason == NoDate {
		if choices := readInEachCentury(text); len(choices) > 1 {
			return Reading{Status: Ambiguous, Choices: choices, lacksCentury: true}
		}
	}
	return reading
}

// readInFull reads a text whose years have all their digits.
func readInFull(text string) Reading {
	reading := readAsWritten(text)
	if reading.Status == Unread && len(text) <= maxDateLength {
		// Days of the year are the last resort, since 1200-300 BC has the same shape.
		for _, respelling := range []func(string) string{respell, WithMonths} {
			if respelt := respelling(text); respelt != text && readAsWritten(respelt).HasSpan() {
				return readAsWritten(respelt)
			}
		}
	}
	for i, choice := range reading.Choices {
		reading.Choices[i].Text = inOwnWords(text, choice)
	}
	return reading
}

func readAsWritten(text string) Reading {
	if len(text) > maxDateLength {
		return Reading{Reason: NoDate}
	}
	tokens, ok := scan(text)
	if !ok {
		return Reading{Reason: NoDate}
	}
	// The standards win: 1910-11 is November, though it could be short for 1910-1911.
	if IsW3CDTF(strings.TrimRight(strings.TrimSpace(text), "?~%")) {
		return parseSingle(tokens).reading()
	}
	return parse(tokens).reading()
}
