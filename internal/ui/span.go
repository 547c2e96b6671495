package ui

import (
	"context"
	"strconv"
	"time"

	"claru/internal/dates"
	"claru/internal/msg"
	"claru/internal/search"
)

// Span words a span of days as briefly as is exact, with its ends marked for [Stressed]:
// "from 1930 to 1940", "in July 1917", "on 24 April 1916".
func Span(ctx context.Context, span dates.Span) string {
	first, last := span.First, span.Last
	wholeMonths := (first.IsZero() || first.Day == 1) && (last.IsZero() || isLastOfMonth(last))
	wholeYears := wholeMonths && (first.IsZero() || first.Month == time.January) && (last.IsZero() || last.Month == time.December)
	word := func(day dates.Day) string {
		switch {
		case day.IsZero():
			return ""
		case wholeYears:
			return Stress(Year(ctx, day.Year))
		case wholeMonths:
			return Stress(monthName(Locale(ctx), day.Month) + " " + Year(ctx, day.Year))
		}
		return Stress(Day(ctx, day.Day, day.Month, Year(ctx, day.Year)))
	}
	ends := msg.Args{From: word(first), To: word(last)}
	switch {
	case first.IsZero():
		return F(ctx, "span.until", ends)
	case last.IsZero():
		return F(ctx, "span.since", ends)
	case first == last:
		return F(ctx, "span.on", ends)
	case ends.From == ends.To:
		return F(ctx, "span.in", ends)
	}
	return F(ctx, "span.between", ends)
}

// Year words an astronomical year, in which 0 is 1 BC.
func Year(ctx context.Context, year int) string {
	if year < 1 {
		return F(ctx, "time.bc", msg.Args{Count: 1 - year})
	}
	return strconv.Itoa(year)
}

// Date returns a date's text, with words for a code such as -0099.
func Date(ctx context.Context, text string) string { return dates.InWords(Locale(ctx), text) }

// Years words a run of years, such as "1930–1939".
func Years(ctx context.Context, years search.Range) string {
	if years.First == years.Last {
		return Year(ctx, years.First)
	}
	return Year(ctx, years.First) + "–" + Year(ctx, years.Last)
}

func isLastOfMonth(day dates.Day) bool {
	return time.Date(day.Year, day.Month, day.Day+1, 0, 0, 0, 0, time.UTC).Day() == 1
}
