package dates

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"claru/internal/msg"
)

// isoDate is a year, a month or a day of ISO 8601.
var isoDate = regexp.MustCompile(`^(-?\d{4,7})(?:-(0[1-9]|1[0-2])(?:-(0[1-9]|[12]\d|3[01]))?)?$`)

// InWords rewrites a date of ISO 8601, or a range of two, if it starts before AD 1: few people read -0099 as 100 BC.
// Any other text stands for itself. [Read] understands the result.
func InWords(l *msg.Locale, text string) string {
	if !strings.HasPrefix(text, "-") && !strings.HasPrefix(text, "0000") {
		return text
	}
	ends := strings.SplitN(strings.Replace(text, " – ", "/", 1), "/", 2)
	for i, end := range ends {
		parts := isoDate.FindStringSubmatch(end)
		if parts == nil {
			return text
		}
		ends[i] = wordDate(l, parts[1], parts[2], parts[3])
	}
	return strings.Join(ends, " – ")
}

func wordDate(l *msg.Locale, yearDigits, monthDigits, dayDigits string) string {
	number := func(digits string) int {
		n, _ := strconv.Atoi(digits) // a part that is left out is zero
		return n
	}
	year := l.Format("time.ad", msg.Args{Count: number(yearDigits)})
	if number(yearDigits) < 1 {
		year = l.Format("time.bc", msg.Args{Count: 1 - number(yearDigits)})
	}
	if monthDigits == "" {
		return year
	}
	month := l.Text("month." + strconv.Itoa(number(monthDigits)))
	if dayDigits == "" {
		return month + " " + year
	}
	return l.Format("time.day", msg.Args{Count: number(dayDigits), Name: month, Text: year})
}

// FromWords returns the stored text if what was typed is only [InWords] of it, in any language, and otherwise what was typed.
func FromWords(typed, stored string) string {
	if slices.ContainsFunc(msg.Languages(), func(lang string) bool { return InWords(msg.In(lang), stored) == typed }) {
		return stored
	}
	return typed
}
