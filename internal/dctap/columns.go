// Package dctap turns a DC Tabular Application Profile into a profile file, and a profile into one.
package dctap

import (
	"slices"
	"strings"
	"unicode"

	"claru/internal/msg"
	"claru/internal/table"
)

type column string

// DCTAP's own columns.
const (
	shapeID        column = "shapeID"
	shapeLabel     column = "shapeLabel"
	propertyID     column = "propertyID"
	propertyLabel  column = "propertyLabel"
	mandatory      column = "mandatory"
	repeatable     column = "repeatable"
	nodeType       column = "valueNodeType"
	dataType       column = "valueDataType"
	constraint     column = "valueConstraint"
	constraintType column = "valueConstraintType"
	valueShape     column = "valueShape"
	note           column = "note"
)

// The further columns, for what DCTAP cannot say. The prefix keeps them apart from other people's.
const (
	refines     column = "refines"
	section     column = "claruSection"
	obligation  column = "claruObligation"
	group       column = "claruGroup"
	kind        column = "claruKind"
	refinements column = "claruRefinements"
	metBy       column = "claruMetBy"
	list        column = "claruList"
	choices     column = "claruChoices"
	builders    column = "claruBuilders"
	publicIf    column = "claruPublicIf"
	supply      column = "claruSupply"
	options     column = "claruOptions"
	examples    column = "claruExamples"
	formats     column = "claruFormats"
)

var columns = []column{
	shapeID, shapeLabel, propertyID, propertyLabel, mandatory, repeatable, nodeType, dataType, constraint, constraintType,
	valueShape, note, refines, section, obligation, group, kind, refinements, metBy, list, choices, builders, publicIf, supply,
	options, examples, formats,
}

// statement is one row, by its headings.
type statement struct {
	line  int
	cells map[column]string
}

func (s statement) fault(id string, args msg.Args) error {
	args.Line = s.line
	return msg.New(id, args)
}

// fold lets "Property ID" and "property_id" stand for propertyID.
func fold(word string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, word)
}

// readHeadings returns nil for a row that is not the headings, such as a title above them.
func readHeadings(row table.Row) (map[column]int, error) {
	if !slices.ContainsFunc(row.Cells, func(cell string) bool { return fold(cell) == fold(string(propertyID)) }) {
		return nil, nil
	}
	places := map[column]int{}
	for place, cell := range row.Cells {
		heading := fold(cell)
		i := slices.IndexFunc(columns, func(c column) bool { return fold(string(c)) == heading })
		if i < 0 {
			continue
		}
		if _, repeated := places[columns[i]]; repeated {
			return nil, msg.New("dctap.repeated-heading", msg.Args{Line: row.Line, Text: string(columns[i])})
		}
		places[columns[i]] = place
	}
	return places, nil
}
