package table

import (
	"bufio"
	"encoding/csv"
	"io"
	"iter"
)

// WriteCSV writes rows with their formulas escaped, after the byte-order mark that Excel needs to read UTF-8.
func WriteCSV(w io.Writer, rows [][]string) error {
	out := newCSV(w, escapeFormula)
	for _, row := range rows {
		if err := out.write(row); err != nil {
			return err
		}
	}
	return out.close()
}

// Sheet is a table to be written. Every cell is text, and [UnescapeText] gives it back after reading.
type Sheet struct {
	Name    string
	Columns []Column
	Rows    iter.Seq2[[]string, error]
	Help    [][]string // the rows of a workbook's second sheet, which reading passes over
}

// Column heads a column. Only a workbook has a place for more than the heading.
type Column struct {
	Heading string
	Width   int    // in characters
	Hint    string // shown beside the cell that is being filled in
}

// WriteCSV writes the sheet as Excel opens it without altering a cell.
func (s Sheet) WriteCSV(w io.Writer) error {
	out := newCSV(w, escapeText)
	if err := s.eachRow(out.write); err != nil {
		return err
	}
	return out.close()
}

func (s Sheet) eachRow(write func([]string) error) error {
	headings := make([]string, len(s.Columns))
	for i, column := range s.Columns {
		headings[i] = column.Heading
	}
	if err := write(headings); err != nil || s.Rows == nil {
		return err
	}
	for row, err := range s.Rows {
		if err == nil {
			err = write(row)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

type csvWriter struct {
	out    *csv.Writer
	escape func(string) string
}

func newCSV(w io.Writer, escape func(string) string) csvWriter {
	buffer := bufio.NewWriter(w) // csv writes into the same one, which keeps its first error
	_, _ = buffer.WriteString("\uFEFF")
	out := csv.NewWriter(buffer)
	out.UseCRLF = true
	return csvWriter{out, escape}
}

func (w csvWriter) write(row []string) error {
	escaped := make([]string, len(row))
	for i, cell := range row {
		escaped[i] = w.escape(cell)
	}
	return w.out.Write(escaped)
}

func (w csvWriter) close() error {
	w.out.Flush()
	return w.out.Error()
}
