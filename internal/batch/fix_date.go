package batch

import (
	"slices"

	"claru/internal/dates"
	"claru/internal/dc"
)

// The problem of a date such as 4/7/1916, and its two fixes.
const (
	ambiguousDate = "date-ambiguous"
	dayFirst      = "day-first"
	monthFirst    = "month-first"
)

var orders = map[string]dates.Order{dayFirst: dates.DayFirst, monthFirst: dates.MonthFirst}

// readingsIn returns the one of a date's readings that settles the order and changes nothing else, if there is one.
func readingsIn(order, text string, readings []dc.Fix) []dc.Fix {
	settled := dates.InOrder(dates.Wording(text), orders[order])
	return slices.DeleteFunc(readings, func(reading dc.Fix) bool { return reading.Values[0].Text != settled })
}
