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
	return wordEnds(l, text, true)
}

// ForReaders rewrites any date of ISO 8601, or a range of two, as in "11 February 1890". Other text stands for itself.
func ForReaders(l *msg.Locale, text string) string {
	if worded := InWords(l, text); worded != text {
		return worded
	}
	if worded := wordEnds(l, text, false); worded != text && Read(text).HasSpan() {
		return worded
	}
	return text
}

func wordEnds(l *msg.Locale, text string, withEra bool) string {
	ends := strings.SplitN(strings.Replace(text, " – ", "/", 1), "/", 2)
	for i, end := range ends {
		parts := isoDate.FindStringSubmatch(end)
		if parts == nil {
			return text
		}
		ends[i] = wordDate(l, parts[1], parts[2], parts[3], withEra)
	}
	return strings.Join(ends, " – ")
}

func wordDate(l *msg.Locale, yearDigits, monthDigits, dayDigits string, withEra bool) string {
	number := func(digits string) int {
		n, _ := strconv.Atoi(digits) // a part that is left out is zero
		return n
	}
	year := yearDigits
	switch n := number(yearDigits); {
	case n < 1:
		year = l.Format("time.bc", msg.Args{Count: 1 - n})
	case withEra || n < 1000:
		year = l.Format("time.ad", msg.Args{Count: n})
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
