package dates

import (
	"regexp"
	"slices"
)

// shortYear finds two digits that can only be a year: after a day and a month, after an apostrophe, in a decade,
// or after a month's name if no day is so high. What stands before them is the first group that matches.
var shortYear = regexp.MustCompile(`(?:` +
	`((?:^|[^\d:./-]|\d\d ?-)\d\d?(?:[-/.]\d\d?[-/.]|\pL{0,2}[-/ .]+\pL{3,}(?: \pL{4,})?[-/ .,]+))['’‘]?(\d\d)|` +
	`(\pL{3,}\.? \d\d?\pL{0,2},? )['’‘]?(\d\d)|` +
	`(^|[ \[(])['’‘](\d\d)|` +
	`(\pL{3,}(?:\.? |-))(3[2-9]|[4-9]\d)` +
	`)(\b)|(^|[^\d])['’‘]?(\d0)(['’]?(?:s\b|idí|í))`)

// centuries are in the order in which they are offered, each with its last year that could have been written down.
var centuries = []struct {
	digits string
	last   int
}{{"19", 99}, {"20", 35}, {"18", 99}}

// readInEachCentury offers the centuries for a text whose years have two digits.
func readInEachCentury(text string) (choices []Choice) {
	for _, century := range centuries {
		tooLate := false
		full := shortYear.ReplaceAllStringFunc(text, func(words string) string {
			at := shortYear.FindStringSubmatchIndex(words)
			for _, group := range []int{2, 4, 6, 8, 11} {
				if start := at[2*group]; start >= 0 {
					tooLate = tooLate || toNumber(words[start:start+2]) > century.last
					return words[:at[2*group-1]] + century.digits + words[start:]
				}
			}
			return words
		})
		if full == text {
			return nil
		}
		if reading := readInFull(full); !tooLate && reading.HasSpan() {
			choices = append(choices, Choice{full, reading.Span})
		} else if !tooLate {
			choices = append(choices, reading.Choices...)
		}
	}
	// The 00s of any century are a decade.
	return slices.DeleteFunc(choices, func(c Choice) bool { return c.Span.Closed() && c.Span.Last.Year-c.Span.First.Year >= 99 })
}

// LacksCentury reports whether the text is ambiguous because its year has two digits. Its choices are then only the likely ones.
func (r Reading) LacksCentury() bool { return r.lacksCentury }
