package termlist

import (
	"encoding/csv"
	"io"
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
	out := csv.NewWriter(&text)
	out.Comma = '\t'
	_ = out.WriteAll(rows) // a Builder never fails
	return text.String()
}
