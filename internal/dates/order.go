package dates

import (
	"regexp"
	"strconv"
	"strings"
	"time"
)

// Order says which of the first two numbers of a date such as 4/7/1916 is the day.
type Order int

// The orders.
const (
	DayFirst Order = iota
	MonthFirst
)

// dayAndMonth finds the two numbers before a year, with what precedes them and any square brackets among them.
var dayAndMonth = regexp.MustCompile(`(^|[^\d:])(\d\d?)(\]?)[-‐‑/.\s]\s*(\[?)(\d\d?)(\]?)[-‐‑/.\s]\s*(\[?\d\]?\[?\d\]?\[?[\d?xXu_-])`)

// InOrder names the month of each date in text that is all numbers, and leaves everything else as it was typed.
func InOrder(text string, order Order) string {
	return dayAndMonth.ReplaceAllStringFunc(text, func(date string) string {
		match := dayAndMonth.FindStringSubmatch(date)
		lead, first, between, second, rest := match[1], match[2], match[3]+" "+match[4], match[5], match[6]+" "+match[7]
		day, month := strings.TrimPrefix(first, "0"), monthName(second)
		if order == MonthFirst {
			day, month = strings.TrimPrefix(second, "0"), monthName(first)
		}
		switch {
		case month == "":
			return date
		case order == MonthFirst && between != " ": // a bracket stays with the part that was inferred
			return lead + month + between + day + rest
		}
		return lead + day + between + month + rest
	})
}

func monthName(digits string) string {
	number, _ := strconv.Atoi(digits)
	if number < 1 || number > 12 {
		return ""
	}
	return time.Month(number).String()
}

// doubtfulWords finds the other wordings that have two meanings: 1900s, 1921-3, Winter 1947.
var doubtfulWords = regexp.MustCompile(`(?i)\d+00['’]?(?:s|idí|í)|\d{4}[-/]\d\d?\b|(?:winter|geimhreadh),? \d{4}`)

// inOwnWords rewords only the doubtful part of a text, so that its brackets, times and words such as "or" stay.
// Where that cannot be done, it returns the choice's own wording.
func inOwnWords(text string, choice Choice) string {
	attempts := []string{InOrder(text, DayFirst), InOrder(text, MonthFirst)}
	for i := range 2 {
		attempts = append(attempts, doubtfulWords.ReplaceAllStringFunc(text, func(words string) string {
			if choices := readAsWritten(words).Choices; i < len(choices) {
				return choices[i].Text
			}
			return words
		}))
	}
	for _, attempt := range attempts {
		if reading := readAsWritten(attempt); reading.HasSpan() && reading.Span == choice.Span {
			return attempt
		}
	}
	if strings.HasPrefix(text, "[") && strings.HasSuffix(text, "]") {
		return "[" + choice.Text + "]"
	}
	return choice.Text
}
