package dri

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/dcsv"
)

// searchedDates are the terms that feed DRI's search by date.
var searchedDates = []dc.Term{dc.Date, dc.Created, dc.Issued, dc.Temporal}

// period returns the parts of a date that is a Period, or that must become one to be indexed.
func period(v dc.Value, widenYears int) (parts dcsv.Parts, ok bool) {
	searched := slices.Contains(searchedDates, v.Term)
	if (searched || v.Term == dc.Coverage) && isPeriod(v.Text) {
		parts = storedPeriod(v.Text, widenYears)
		return parts, isPeriod(parts.String()) // "start=" alone leaves nothing
	}
	if !searched || isIndexedText(v.Text) {
		return nil, false
	}
	span, read := readSpan(v.Text, widenYears)
	if !read || !span.Closed() || !hasIndexedYears(span) {
		return nil, false
	}
	return withSpan(dcsv.Parts{{Key: "name", Value: withoutSeparators(v.Text)}}, span), true
}

func isPeriod(text string) bool {
	_, ok := dates.ParsePeriod(text)
	return ok
}

// storedPeriod keeps a Period's own ends unless DRI would drop them and better ones can be read.
func storedPeriod(text string, widenYears int) dcsv.Parts {
	parts := readableByDRI(dcsv.Parse(text))
	start, end := parts.Get("start"), parts.Get("end")
	if isIndexedRange(start, end) {
		return parts
	}
	span, read := readSpan(text, widenYears)
	if !read || span.First.IsZero() || !hasIndexedYears(span) {
		return parts
	}
	if !parts.HasAny("name") {
		wording := strings.Join(slices.Compact([]string{start, end}), "/")
		parts = slices.Insert(parts, 0, dcsv.Part{Key: "name", Value: wording})
	}
	return withSpan(parts, span)
}

func readSpan(text string, widenYears int) (span dates.Span, read bool) {
	reading := dates.Read(text)
	return reading.Widened(widenYears), reading.HasSpan()
}

// withSpan sets a Period's ends to full days, because DRI drops a range whose start is not before its end.
func withSpan(parts dcsv.Parts, span dates.Span) dcsv.Parts {
	if isSkipped(span.First) {
		span.First = beforeReform
	}
	if isSkipped(span.Last) {
		span.Last = afterReform
	}
	start, end, scheme := span.First.String(), "", "W3C-DTF"
	if span.Closed() {
		end = span.Last.String()
	}
	if start == end {
		start, end = start+"T00:00:00Z", end+"T23:59:59Z"
	}
	if first, _ := firstMoment(start); first.Year() < 1 {
		scheme = "ISO8601"
	}
	return parts.With("start", start).With("end", end).With("scheme", scheme)
}

// DRI's calendar lacks the days between these, which the Gregorian reform skipped.
var (
	beforeReform = dates.Day{Year: 1582, Month: time.October, Day: 4}
	afterReform  = dates.Day{Year: 1582, Month: time.October, Day: 15}
)

func isSkipped(day dates.Day) bool {
	return day.Compare(beforeReform) > 0 && day.Compare(afterReform) < 0
}

func hasIndexedYears(span dates.Span) bool {
	return !slices.ContainsFunc([]dates.Day{span.First, span.Last}, func(day dates.Day) bool {
		return !day.IsZero() && !momentPattern.MatchString(day.String())
	})
}

// isIndexedText reports whether DRI indexes text as it stands: one date, or two with a slash between them.
func isIndexedText(text string) bool {
	start, end, _ := strings.Cut(text, "/")
	return !strings.HasSuffix(text, "/") && isIndexedRange(start, end)
}

func isIndexedRange(start, end string) bool {
	first, startValid := indexedMoment(start)
	last, endValid := indexedMoment(end)
	return startValid && (end == "" || endValid && first.Before(last))
}

func indexedMoment(text string) (moment time.Time, indexed bool) {
	moment, valid := firstMoment(text)
	return moment, valid && !isSkipped(dates.Day{Year: moment.Year(), Month: moment.Month(), Day: moment.Day()})
}

var momentPattern = regexp.MustCompile(`^(-?\d{4})(?:-(\d\d)(?:-(\d\d)(?:T(\d\d):(\d\d):(\d\d)Z)?)?)?$`)

// firstMoment returns when a date begins, if it is in one of the forms that DRI indexes.
func firstMoment(text string) (moment time.Time, valid bool) {
	match := momentPattern.FindStringSubmatch(text)
	if match == nil {
		return time.Time{}, false
	}
	fields := [6]int{0, 1, 1, 0, 0, 0}
	for i, digits := range match[1:] {
		if number, err := strconv.Atoi(digits); err == nil {
			fields[i] = number
		}
	}
	moment = time.Date(fields[0], time.Month(fields[1]), fields[2], fields[3], fields[4], fields[5], 0, time.UTC)
	// time.Date carries 30 February over into March, which shows here.
	return moment, fields == [6]int{
		moment.Year(), int(moment.Month()), moment.Day(), moment.Hour(), moment.Minute(), moment.Second(),
	}
}
