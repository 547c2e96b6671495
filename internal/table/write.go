package table

import (
	"encoding/csv"
	"io"
	"regexp"
)

var (
	// formula also finds text that already looks shielded, so that [Unshield] gives every text back.
	formula     = regexp.MustCompile(`^'*[=+\-@\t\r]`)
	plainNumber = regexp.MustCompile(`^-\d+(\.\d+)?$`)
)

// Shield puts an apostrophe before text that a spreadsheet would run as a formula.
func Shield(cell string) string {
	if formula.MatchString(cell) && !plainNumber.MatchString(cell) {
		return "'" + cell
	}
	return cell
}

// Unshield undoes [Shield].
func Unshield(cell string) string {
	if cell != "" && Shield(cell[1:]) == cell {
		return cell[1:]
	}
	return cell
}

// WriteCSV writes shielded rows, after the byte-order mark that Excel needs to read UTF-8.
func WriteCSV(w io.Writer, rows [][]string) error {
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	for _, row := range rows {
		shielded := make([]string, len(row))
		for i, cell := range row {
			shielded[i] = Shield(cell)
		}
		if err := out.Write(shielded); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}
