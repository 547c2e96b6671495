package termlist

import (
	"slices"

	"claru/internal/search"
)

// part is what a column holds.
type part string

const (
	textPart part = "Term"
	uriPart  part = "URI"
	notePart part = "Note"
)

type columns []part

var usualColumns = columns{textPart, uriPart, notePart}

// headings are folded.
var headings = map[string]part{
	"term": textPart, "terms": textPart, "label": textPart, "heading": textPart, "name": textPart, "tearma": textPart,
	"uri": uriPart, "url": uriPart, "link": uriPart, "web address": uriPart,
	"note": notePart, "notes": notePart, "scope note": notePart, "description": notePart, "nota": notePart,
}

// headedColumns reads a row that holds nothing but headings, each for a different part.
func headedColumns(cells []string) (columns, bool) {
	var named columns
	for _, cell := range cells {
		p, known := headings[search.Fold(cell)]
		if !known || slices.Contains(named, p) {
			return nil, false
		}
		named = append(named, p)
	}
	return named, slices.Contains(named, textPart)
}
