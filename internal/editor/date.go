package editor

import (
	"strings"

	"claru/internal/dates"
	"claru/internal/dcsv"
	"claru/internal/profile"
)

// DateEntry is what the date widget shows beside the wording.
type DateEntry struct {
	From, To string
	// Set says that From and To are stored with the value. Otherwise they only show how the wording was read.
	Set   bool
	Span  dates.Span
	Read  bool // there is a span
	Exact bool // it is just the day, month or year that was typed
}

// Date returns the state of a date row's widget.
func (f *Form) Date(row *Row) DateEntry {
	reading := dates.Read(row.Value.Text)
	entry := DateEntry{Span: reading.Widened(f.Options.WidenYears), Read: reading.HasSpan()}
	if period, _ := dates.ParsePeriod(row.Value.Text); period.Start != "" || period.End != "" {
		entry.From, entry.To, entry.Set = ForInput(period.Start), ForInput(period.End), true
	} else if entry.Read {
		entry.From, entry.To = offeredEnd(entry.Span.First, "-01-01"), offeredEnd(entry.Span.Last, "-12-31")
	}
	first, last := entry.Span.First, entry.Span.Last
	entry.Exact = entry.Read && !entry.Set && reading.Status == dates.Exact && !first.IsZero() && first.Year == last.Year
	return entry
}

func dateWording(text string) string {
	if period, ok := dates.ParsePeriod(text); ok {
		return period.Name
	}
	return text
}

// offeredEnd gives the edge of a year BC as that year alone, since in words the whole day would not fit its box.
func offeredEnd(day dates.Day, edge string) string {
	if day.Year < 1 {
		return strings.TrimSuffix(endText(day), edge)
	}
	return endText(day)
}

func endText(day dates.Day) string {
	if day.IsZero() {
		return ""
	}
	return day.String()
}

// readDate stores the wording alone, unless the cataloguer set From or To.
func (r rowReader) readDate(stored string, widenYears int) {
	wording := r.Value.Text
	from, to := r.get(FromControl), r.get(ToControl)
	fromSet, toSet := from != r.get(FromControl.Offered()), to != r.get(ToControl.Offered())
	was, wasPeriod := dates.ParsePeriod(stored)
	from, to = dates.FromWords(from, was.Start), dates.FromWords(to, was.End)
	if wasPeriod && wording == was.Name && (from == ForInput(was.Start) && to == ForInput(was.End) || was.Start+was.End == "" && !fromSet && !toSet) {
		r.Value.Text = stored
		return
	}

	// An end that the form filled in may belong to an earlier wording, so it is worked out again.
	reading := dates.Read(wording)
	span := reading.Widened(widenYears)
	// Outside a date field, only a Period says that the text is a date.
	_, typedPeriod := dates.ParsePeriod(wording)
	needsPeriod := !r.Field.IsDated() && !r.Field.IsOther() && reading.HasSpan() && !typedPeriod
	if reading.HasSpan() && !fromSet && (from != "" || needsPeriod && !toSet) {
		from = endText(span.First)
	}
	if reading.HasSpan() && !toSet && (to != "" || needsPeriod && !fromSet) {
		to = endText(span.Last)
	}
	if from+to == "" || !fromSet && !toSet && !needsPeriod {
		if wasPeriod && r.Value.Scheme == profile.PeriodScheme {
			r.Value.Scheme = ""
		}
		return
	}
	if !wasPeriod {
		stored = ""
	}
	r.Value.Text, r.Value.Scheme = periodText(stored, wording, from, to), profile.PeriodScheme
}

// periodText writes a Period over an earlier one, whose other parts it keeps.
func periodText(earlier, name, from, to string) string {
	from = inStandardForm(from, func(s dates.Span) dates.Day { return s.First })
	to = inStandardForm(to, func(s dates.Span) dates.Day { return s.Last })
	scheme := "W3C-DTF"
	if strings.HasPrefix(from, "-") || strings.HasPrefix(to, "-") {
		scheme = "ISO8601"
	}
	return dcsv.Parse(earlier).With("name", name).With("start", from).With("end", to).With("scheme", scheme).String()
}

// inStandardForm turns "24 April 1916" into 1916-04-24, and keeps as typed what it cannot read.
func inStandardForm(typed string, end func(dates.Span) dates.Day) string {
	if reading := dates.Read(typed); reading.Status == dates.Exact && reading.Span.Closed() && !dates.IsW3CDTF(typed) {
		return end(reading.Span).String()
	}
	return typed
}
