package sheet

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"claru/internal/dc"
	"claru/internal/table"
)

const (
	totalWord = `(?:(?:grand|sub|running|fo)[ -]?)?(?:totals?|sum|count|iomlán)`
	totalOf   = `(?:(?:no|number|count|for|of)\b.*|items|records|entries|rows|photographs|photos|prints|files|boxes|pages)`
)

// totalLabel finds “TOTAL”, “Total no. of prints”, “Total scans:” and “Box 3 total”, but not “Total eclipse”.
var totalLabel = regexp.MustCompile(`(?i)^\PL*` + totalWord + `(?:\s+` + totalOf + `|\s.*:)?\PL*$|\s(?:sub-?)?totals?\PL*$|^totals?\s*[:=]`)

// looksLikeTotals reports whether a row seems to sum up those above it: figures under a label such as Total,
// or figures alone that leave the first cell and the title empty.
func (r *rowReader) looksLikeTotals(row table.Row, record dc.Record) bool {
	hasWords := func(cell string) bool { return strings.ContainsFunc(cell, unicode.IsLetter) }
	switch label := slices.IndexFunc(row.Cells, hasWords); {
	case r.Has(Number): // we wrote these rows
		return false
	case label < 0:
		_, titled := record.First(dc.Title)
		_, placed := record.First(dc.Spatial) // coordinates are no sums
		return row.Cell(0) == "" && !titled && !placed && r.Covers(dc.Title)
	default:
		const longestLabel = 60
		text := row.Cells[label]
		return len(text) <= longestLabel && !slices.ContainsFunc(row.Cells[label+1:], hasWords) && totalLabel.MatchString(text)
	}
}
