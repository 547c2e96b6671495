package termlist

import (
	"io"
	"slices"
	"strings"

	"claru/internal/table"
)

var headingRow = []string{string(textPart), string(uriPart), string(notePart)}

// WriteCSV writes the list as [ReadFile] reads it.
func (l List) WriteCSV(w io.Writer) error {
	rows := [][]string{headingRow}
	for _, entry := range l.entries {
		rows = append(rows, []string{entry.Text, entry.URI, entry.Note})
	}
	return table.WriteCSV(w, rows)
}

// Text returns the list as [ReadText] reads it.
func (l List) Text() string {
	var rows [][]string
	for i, entry := range l.entries {
		row := []string{entry.Text, entry.URI, entry.Note}
		for len(row) > 1 && row[len(row)-1] == "" {
			row = row[:len(row)-1]
		}
		if _, likeHeadings := headedColumns(row); likeHeadings && i == 0 {
			rows = append(rows, headingRow)
		}
		rows = append(rows, row)
	}
	var text strings.Builder
	for _, row := range rows {
		text.WriteString(lineOf(row) + "\n")
	}
	return text.String()
}

// lineOf quotes the cells that would not otherwise be read back whole.
func lineOf(row []string) string {
	cells := slices.Clone(row)
	for i, cell := range cells {
		if strings.ContainsAny(cell, "\"\t\r\n") || len(cells) == 1 && addressedLine.MatchString(cell) {
			cells[i] = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		}
	}
	return strings.Join(cells, "\t")
}
