package termlist

import (
	"slices"

	"claru/internal/search"
)

// part is what a column holds.
type part string

const (
	noPart   part = ""
	textPart part = "Term"
	uriPart  part = "URI"
	notePart part = "Note"
)

type columns []part

var usualColumns = columns{textPart, uriPart, notePart}

// headings gives the part that each heading names. Its keys are as search.Fold returns them.
var headings = map[string]part{
	"term": textPart, "terms": textPart, "label": textPart, "heading": textPart, "name": textPart, "tearma": textPart,
	"uri": uriPart, "url": uriPart, "link": uriPart, "web address": uriPart,
	"note": notePart, "notes": notePart, "scope note": notePart, "description": notePart, "nota": notePart,
}

// headedColumns reads a row of headings. One that it does not know, or meets again, makes a column of no part.
// A row with a URI or a gap is a term, whatever its words.
func headedColumns(cells []string) (columns, bool) {
	var named columns
	for _, cell := range cells {
		if cell == "" || isURI(cell) {
			return nil, false
		}
		p := headings[search.Fold(cell)]
		if slices.Contains(named, p) {
			p = noPart
		}
		named = append(named, p)
	}
	return named, slices.Contains(named, textPart)
}
