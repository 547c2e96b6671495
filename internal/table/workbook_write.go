package table

import (
	"errors"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"claru/internal/dc"
)

// maxCellLength is how much a workbook's cell holds, in UTF-16 code units. Excelize cuts the rest silently.
const maxCellLength = excelize.TotalCellChars

const (
	helpSheet  = "Clárú help"
	textFormat = 49 // whatever is typed into such a cell stays as it was typed
)

// errLongCell refuses a cell that would be cut.
var errLongCell = errors.New("table: the text is too long for a workbook's cell")

// WriteWorkbook writes the sheet as XLSX. Rows wait in a temporary file, and nothing reaches w before the last.
func (s Sheet) WriteWorkbook(w io.Writer) error {
	book := &workbook{File: excelize.NewFile(), sheet: s}
	defer book.Close()
	for _, step := range []func() error{book.prepare, book.addHints, book.addHelp, book.addRows} {
		if err := step(); err != nil {
			return err
		}
	}
	return book.Write(w)
}

type workbook struct {
	*excelize.File
	sheet                Sheet
	heading, text, prose int // styles
}

func (b *workbook) prepare() (err error) {
	style := func(style excelize.Style) int {
		id, failure := b.NewStyle(&style)
		err = errors.Join(err, failure)
		return id
	}
	wrapped := &excelize.Alignment{Vertical: "top", WrapText: true}
	tint := excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"E4EEE9"}}
	b.heading = style(excelize.Style{NumFmt: textFormat, Alignment: wrapped, Font: &excelize.Font{Bold: true}, Fill: tint})
	b.text = style(excelize.Style{NumFmt: textFormat, Alignment: &excelize.Alignment{Vertical: "top"}})
	b.prose = style(excelize.Style{Alignment: wrapped})
	return errors.Join(err, b.SetSheetName(b.GetSheetName(0), b.sheet.Name),
		b.AddIgnoredErrors(b.sheet.Name, below(0, len(b.sheet.Columns)-1), excelize.IgnoredErrorsNumberStoredAsText))
}

// below names the cells under the headings of some columns.
func below(first, last int) string {
	return ColumnName(first) + "2:" + ColumnName(last) + strconv.Itoa(MaxRows)
}

func (b *workbook) addHints() error {
	const longestHint = 125 // Excel takes 255 code units, and a character may need two
	for i, column := range b.sheet.Columns {
		if column.Hint == "" {
			continue
		}
		hint := excelize.NewDataValidation(true)
		hint.SetSqref(below(i, i))
		text := dc.Excerpt(column.Hint, 2*longestHint)
		if utf16Length(text) > 2*longestHint+1 {
			text = dc.Excerpt(text, longestHint)
		}
		hint.SetInput("", text)
		if err := b.AddDataValidation(b.sheet.Name, hint); err != nil {
			return err
		}
	}
	return nil
}

func (b *workbook) addHelp() error {
	if len(b.sheet.Help) == 0 {
		return nil
	}
	const labelWidth, proseWidth = 26, 70
	_, err := b.NewSheet(helpSheet)
	err = errors.Join(err, b.SetColWidth(helpSheet, "A", "B", labelWidth), b.SetColWidth(helpSheet, "C", "D", proseWidth),
		b.SetColStyle(helpSheet, "A:D", b.prose))
	for i, row := range b.sheet.Help {
		err = errors.Join(err, b.SetSheetRow(helpSheet, "A"+strconv.Itoa(i+1), &row))
	}
	return errors.Join(err, b.SetCellStyle(helpSheet, "A1", "D1", b.heading))
}

func (b *workbook) addRows() error {
	stream, err := b.NewStreamWriter(b.sheet.Name)
	if err != nil {
		return err
	}
	if err := b.layOut(stream); err != nil {
		return err
	}
	line, style := 0, b.heading
	err = b.sheet.eachRow(func(row []string) error {
		cells := make([]any, len(row))
		for i, text := range row {
			// A cell of text is never run, so it is escaped only where reading would take off an apostrophe of its own.
			if strings.HasPrefix(text, "'") {
				text = escapeText(text)
			}
			if len(text) > maxCellLength && utf16Length(text) > maxCellLength {
				return errLongCell
			}
			if text != "" {
				cells[i] = excelize.Cell{StyleID: style, Value: text}
			}
		}
		line, style = line+1, b.text
		return stream.SetRow("A"+strconv.Itoa(line), cells)
	})
	if err != nil {
		return err
	}
	return stream.Flush()
}

func (b *workbook) layOut(stream *excelize.StreamWriter) error {
	columns := b.sheet.Columns
	err := stream.SetColStyle(1, len(columns), b.text)
	const mostWidths = 200 // each one costs a pass over all the others
	for i, column := range columns[:min(len(columns), mostWidths)] {
		err = errors.Join(err, stream.SetColWidth(i+1, i+1, float64(column.Width)))
	}
	return errors.Join(err, stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
}

// utf16Length measures text as a workbook does.
func utf16Length(text string) (units int) {
	for _, r := range text {
		units += utf16.RuneLen(r)
	}
	return units
}
