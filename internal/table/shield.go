package table

import (
	"regexp"
	"strings"
)

var (
	// formula also finds text that already looks shielded, so that [Unshield] gives every text back.
	formula     = regexp.MustCompile(`^'*[=+\-@\t\r]`)
	plainNumber = regexp.MustCompile(`^-\d+(\.\d+)?$`)
)

// shield puts an apostrophe before text that a spreadsheet would run as a formula.
func shield(cell string) string {
	if formula.MatchString(cell) && !plainNumber.MatchString(cell) {
		return "'" + cell
	}
	return cell
}

// Unshield undoes [shield].
func Unshield(cell string) string {
	if cell != "" && shield(cell[1:]) == cell {
		return cell[1:]
	}
	return cell
}

const months = `(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*`

var (
	// converted is text that a spreadsheet would turn into a number, date, time or truth value, and save in its own way.
	converted = regexp.MustCompile(`(?i)^(?:true|false|[$€£(.]?\d[\d\s.,:/%)e+-]*(?:[ap]m)?|` +
		`\d[\d\s,./-]*` + months + `[\d\s,./-]*|` + months + `[\s,./-]*\d[\d\s,./-]*)$`)
	// unharmed is the part of it that comes back as it went: a short whole number, or a span of years.
	unharmed = regexp.MustCompile(`^(?:0|[1-9]\d{0,10}|\d{4}[-/]\d{4})$`)
)

const longestConverted = 64

func atRisk(cell string) bool {
	cell = strings.TrimLeft(cell, "'")
	if cell == "" || strings.IndexByte("=+-@\t\r", cell[0]) >= 0 {
		return cell != ""
	}
	return len(cell) <= longestConverted && converted.MatchString(cell) && !unharmed.MatchString(cell)
}

// shieldText puts an apostrophe before all text that a spreadsheet would run or alter, such as =1+1, 007 and 1916-04.
func shieldText(cell string) string {
	if atRisk(cell) {
		return "'" + cell
	}
	return cell
}

// UnshieldText undoes [shieldText].
func UnshieldText(cell string) string {
	if strings.HasPrefix(cell, "'") && atRisk(cell) {
		return cell[1:]
	}
	return cell
}
