package intake

import (
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/sheet"
	"claru/internal/table"
)

// EverySheet stands for the name of any file that has no choices of its own.
const EverySheet = ""

const maxOmitted = 10_000

// SheetChoices correct what is guessed about a spreadsheet. The rows are kept as they were typed, so that a slip can be mended.
type SheetChoices struct {
	Sheet      string      `json:"sheet,omitempty"`
	Encoding   string      `json:"encoding,omitempty"`
	HeadingRow string      `json:"headingRow,omitempty"`
	Order      sheet.Order `json:"order,omitempty"`
	Omit       string      `json:"omit,omitempty"` // such as "12, 40-42"
}

// SameColumns reports whether both choices read the same headings from a file.
func (c SheetChoices) SameColumns(other SheetChoices) bool {
	return c.Sheet == other.Sheet && c.Encoding == other.Encoding && c.HeadingRow == other.HeadingRow
}

// options returns as much as could be understood, also with an error.
func (c SheetChoices) options(file string) (options sheet.Options, err error) {
	if c.Order == sheet.DayFirst || c.Order == sheet.MonthFirst {
		options.Order = c.Order
	}
	if c.HeadingRow != "" {
		options.HeadingRow = rowNumber(c.HeadingRow)
		if options.HeadingRow == 0 {
			return options, msg.New("input.bad-heading-row", msg.Args{Name: file, Text: dc.Excerpt(c.HeadingRow, exampleLength)})
		}
	}
	options.Omit, err = rowsIn(file, c.Omit)
	return options, err
}

// rowsIn reads a list of rows and spans of rows.
func rowsIn(file, list string) (rows []int, err error) {
	for part := range strings.FieldsFuncSeq(strings.ReplaceAll(list, "–", "-"), func(r rune) bool { return strings.ContainsRune(",; ", r) }) {
		from, to, isSpan := strings.Cut(part, "-")
		if !isSpan {
			to = from
		}
		first, last := rowNumber(from), rowNumber(to)
		switch {
		case first == 0 || last < first:
			return nil, msg.New("input.bad-rows", msg.Args{Name: file, Text: dc.Excerpt(list, exampleLength)})
		case len(rows)+last-first >= maxOmitted:
			return nil, msg.New("input.too-many-rows", msg.Args{Name: file, Count: maxOmitted})
		}
		for row := first; row <= last; row++ {
			rows = append(rows, row)
		}
	}
	return rows, nil
}

// rowNumber returns zero for a text that names no row.
func rowNumber(text string) int {
	row, err := strconv.Atoi(text)
	if err != nil || row < 1 || row > table.MaxRows {
		return 0
	}
	return row
}
