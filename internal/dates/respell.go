package dates

import (
	"regexp"
	"strconv"
)

// respellings turn the habits of librarians, cameras and spreadsheets into wordings that the grammar knows.
// They are tried only on a text that it does not.
var respellings = []func(string) string{
	replacing(`\b([12]\d{3}):(\d\d):(\d\d)\b`, "$1-$2-$3"),
	replacing(`^([12]\d{3})[.,]0+$`, "$1"),
	replacing("(?i)\\b([12]\\d\\d0)[,;`´ ]s\\b", "${1}s"),
	replacing(`(?i)^[^\[\]]*\d{3}[^\[\]]*[\[(](?:i\.? ?e\.?|recte|really),? *([^\[\]()]*\d{4}[^\[\]()]*)[\])][ .]*$`, "$1"),
	withSecondYears,
	withFeasts,
}

func replacing(pattern, with string) func(string) string {
	compiled := regexp.MustCompile(pattern)
	return func(text string) string { return compiled.ReplaceAllString(text, with) }
}

func respell(text string) string {
	for _, respelling := range respellings {
		text = respelling(text)
	}
	return text
}

var (
	// yearBesideYear finds 1879 [1878] and 1917? 1918?.
	yearBesideYear = regexp.MustCompile(`\b([12]\d{3})(\??[\].]?)(?: +[\[(]?|[\[(])((?:c|ca)?\.? ?)([12]\d{3})\b`)
	// shortYearInList finds 1846, 47 at the end of a list or before its next item.
	shortYearInList = regexp.MustCompile(`\b([12]\d)(\d\d)(, ?['’]?)(\d\d)( ?(?:[,;&]|and|[.\])?]*$))`)
)

// withSecondYears makes a plain list of years that lie close together. One far off may be a count, or of another calendar.
func withSecondYears(text string) string {
	const furthest, lastMonth = 25, 12
	text = yearBesideYear.ReplaceAllStringFunc(text, func(words string) string {
		match := yearBesideYear.FindStringSubmatch(words)
		if gap := toNumber(match[4]) - toNumber(match[1]); max(gap, -gap) > furthest {
			return words
		}
		return match[1] + match[2] + "; " + match[3] + match[4]
	})
	for before := ""; text != before; {
		before = text
		text = shortYearInList.ReplaceAllStringFunc(text, func(words string) string {
			match := shortYearInList.FindStringSubmatch(words)
			if short := toNumber(match[4]); short <= max(lastMonth, toNumber(match[2])) || short > toNumber(match[2])+furthest/2 {
				return words
			}
			return match[1] + match[2] + ", " + match[1] + match[4] + match[5]
		})
	}
	return text
}

// toNumber is for digits that a pattern has matched.
func toNumber(digits string) int {
	number, _ := strconv.Atoi(digits)
	return number
}
