package batch

import (
	"regexp"
	"slices"
	"strconv"

	"claru/internal/dates"
	"claru/internal/dc"
)

// The problem of a date such as 4/7/1916, and its two fixes.
const (
	ambiguousDate = "date-ambiguous"
	dayFirst      = "day-first"
	monthFirst    = "month-first"
)

var digits = regexp.MustCompile(`\d+`)

// readingsIn returns those of a date's readings that take its first number for the day, or for the month.
func readingsIn(order, text string, readings []dc.Fix) []dc.Fix {
	first, err := strconv.Atoi(digits.FindString(text))
	if err != nil {
		return nil
	}
	return slices.DeleteFunc(readings, func(reading dc.Fix) bool {
		day := dates.Read(reading.Values[0].Text).Span.First
		return order == dayFirst && day.Day != first || order == monthFirst && int(day.Month) != first
	})
}
