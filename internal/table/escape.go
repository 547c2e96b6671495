package table

import (
	"regexp"
	"strings"
)

var (
	// formula also finds text that already looks escaped, so that [UnescapeFormula] gives every text back.
	formula     = regexp.MustCompile(`^'*[=+\-@\t\r]`)
	plainNumber = regexp.MustCompile(`^-\d+(\.\d+)?$`)
)

// escapeFormula puts an apostrophe before text that a spreadsheet would run as a formula.
func escapeFormula(cell string) string {
	if formula.MatchString(cell) && !plainNumber.MatchString(cell) {
		return "'" + cell
	}
	return cell
}

// UnescapeFormula undoes [escapeFormula].
func UnescapeFormula(cell string) string {
	if cell != "" && escapeFormula(cell[1:]) == cell {
		return cell[1:]
	}
	return cell
}

const months = `(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*`

var (
	// converted is text that a spreadsheet would turn into a number, date, time or truth value, and save in its own way.
	converted = regexp.MustCompile(`(?i)^(?:true|false|[$€£(.]?\d[\d\s.,:/%)e+-]*(?:[ap]m)?|` +
		`\d[\d\s,./-]*` + months + `[\d\s,./-]*|` + months + `[\s,./-]*\d[\d\s,./-]*)$`)
	// unchanged is the converted text that is nonetheless saved as it was: a short whole number, or a span of years.
	unchanged = regexp.MustCompile(`^(?:0|[1-9]\d{0,10}|\d{4}[-/]\d{4})$`)
)

const longestConverted = 64

func needsEscape(cell string) bool {
	cell = strings.TrimLeft(cell, "'")
	if cell == "" || strings.IndexByte("=+-@\t\r", cell[0]) >= 0 {
		return cell != ""
	}
	return len(cell) <= longestConverted && converted.MatchString(cell) && !unchanged.MatchString(cell)
}

// escapeText puts an apostrophe before all text that a spreadsheet would run or alter, such as =1+1, 007 and 1916-04.
func escapeText(cell string) string {
	if needsEscape(cell) {
		return "'" + cell
	}
	return cell
}

// UnescapeText undoes [escapeText].
func UnescapeText(cell string) string {
	if strings.HasPrefix(cell, "'") && needsEscape(cell) {
		return cell[1:]
	}
	return cell
}
