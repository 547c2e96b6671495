package dates_test

import (
	"fmt"
	"testing"
	"time"

	"pgregory.net/rapid"

	"claru/internal/dates"
)

func drawTime(t *rapid.T, label string) time.Time {
	year, day := rapid.IntRange(1000, 2100).Draw(t, label+" year"), rapid.IntRange(1, 366).Draw(t, label+" day")
	return time.Date(year, time.January, day, 13, 4, 5, 0, time.UTC)
}

func dayOf(moment time.Time) dates.Day {
	return dates.Day{Year: moment.Year(), Month: moment.Month(), Day: moment.Day()}
}

var plainLayouts = rapid.SampledFrom([]string{
	time.DateOnly, time.RFC3339, time.RFC1123, time.UnixDate, "20060102", "2006/01/02", "2 January 2006",
	"Jan. 2, 2006", "2006 January 2", "02-Jan-2006", "Monday, 2 Jan 2006", "[2 January] 2006",
})

func TestAnyDayIsReadInAnyLayout(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		moment := drawTime(t, "only")
		wantExact(t, moment.Format(plainLayouts.Draw(t, "layout")), dates.Span{First: dayOf(moment), Last: dayOf(moment)})
	})
}

func TestARangeIsReadOnlyForwards(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		start, end, layout := drawTime(t, "start"), drawTime(t, "end"), plainLayouts.Draw(t, "layout")
		text := start.Format(layout) + rapid.SampledFrom([]string{" - ", "–", " to "}).Draw(t, "joiner") + end.Format(layout)
		if !start.After(end) {
			wantExact(t, text, dates.Span{First: dayOf(start), Last: dayOf(end)})
		} else if got := dates.Read(text); got.Reason != dates.Reversed {
			t.Fatalf("Read(%q) = %s, want reversed", text, describe(got))
		}
	})
}

func TestWeekDatesAgreeWithPackageTime(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		moment := drawTime(t, "only")
		year, week := moment.ISOWeek()
		text := fmt.Sprintf("%04d-W%02d-%d", year, week, (moment.Weekday()+6)%7+1)
		wantExact(t, text, dates.Span{First: dayOf(moment), Last: dayOf(moment)})
	})
}

func TestAWrittenDayReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		day := dayOf(time.Date(rapid.IntRange(-9999, 9999).Draw(t, "year"), 1, rapid.IntRange(1, 365).Draw(t, "day"), 0, 0, 0, 0, time.UTC))
		for _, format := range []string{"%[1]s", "%[1]s/%[1]s", "start=%[1]s; end=%[1]s;"} {
			wantExact(t, fmt.Sprintf(format, day), dates.Span{First: day, Last: day})
		}
	})
}

func TestAnyJumbleOfDateWordsIsSound(t *testing.T) {
	pieces := rapid.SampledFrom([]string{
		"1900s", "1916", "0001", "-0001", "9999", "19XX", "850", "4", "07", "21", "24", "31", "3rd", "7/4/1776",
		"May", "winter", "century", "BC", "AD", "ca", "late", "before", "after", "or", "to", "-", "/", ",", "?",
		"printed", "Easter", "[", "]", "'60s", "54", "perhaps",
	})
	rapid.Check(t, func(t *rapid.T) {
		text := ""
		for _, piece := range rapid.SliceOfN(pieces, 1, 6).Draw(t, "pieces") {
			text += piece + rapid.SampledFrom([]string{" ", ""}).Draw(t, "gap")
		}
		wantSound(t, text)
	})
}

func FuzzRead(f *testing.F) {
	for _, cases := range readCases {
		for _, c := range cases {
			f.Add(c.text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) { wantSound(t, text) })
}

func wantExact(t rapid.TB, text string, want dates.Span) {
	t.Helper()
	if got := dates.Read(text); got.Status != dates.Exact || got.Span != want {
		t.Fatalf("Read(%q) = %s, want exact %s", text, describe(got), describeSpan(want))
	}
}

// wantSound checks what must hold of the reading of any text at all.
func wantSound(t rapid.TB, text string) {
	t.Helper()
	r := dates.Read(text)
	if r.HasSpan() != (r.Span != dates.Span{}) || (r.Status == dates.Unread) != (r.Reason != "") ||
		(r.Status == dates.Ambiguous) != (len(r.Choices) > 1) {
		t.Fatalf("Read(%q) = %+v, whose fields do not suit its status", text, r)
	}
	if dates.IsW3CDTF(text) && r.Status != dates.Exact {
		t.Fatalf("Read(%q) = %s, but it is W3CDTF", text, describe(r))
	}
	spans := []dates.Span{r.Span, r.Widened(5)}
	for _, choice := range r.Choices {
		if back := dates.Read(choice.Text); !back.HasSpan() || back.Span != choice.Span {
			t.Fatalf("Read(%q) offers %q for %s, which reads as %s", text, choice.Text, describeSpan(choice.Span), describe(back))
		}
		spans = append(spans, choice.Span)
	}
	for _, span := range spans {
		if !isRealOrOpen(span.First) || !isRealOrOpen(span.Last) || span.Closed() && span.First.Compare(span.Last) > 0 {
			t.Fatalf("Read(%q) gives the impossible span %s", text, describeSpan(span))
		}
	}
}

func isRealOrOpen(d dates.Day) bool {
	return d.IsZero() || d == dayOf(time.Date(d.Year, d.Month, d.Day, 0, 0, 0, 0, time.UTC))
}
