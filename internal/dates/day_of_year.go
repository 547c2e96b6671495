package dates

import (
	"regexp"
	"strconv"
	"time"
)

var dayOfYear = regexp.MustCompile(`\b([12]\d{3})-?(\d{3})(T|\b)`)

// WithMonths rewrites each of ISO 8601's numbered days of the year, such as 1916-115, as 1916-04-24.
func WithMonths(text string) string {
	return dayOfYear.ReplaceAllStringFunc(text, func(date string) string {
		match := dayOfYear.FindStringSubmatch(date)
		year, _ := strconv.Atoi(match[1])
		number, _ := strconv.Atoi(match[2])
		if day := dayOf(year, time.January, number); day.Year == year {
			return day.String() + match[3]
		}
		return date
	})
}
