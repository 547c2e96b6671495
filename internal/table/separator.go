package table

import (
	"bufio"
	"bytes"
	"cmp"
	"slices"
)

// fit is how well a separator divides some text.
type fit struct {
	lines  int // that it divides; not rows, because a wrong separator may split a row of several lines
	flawed int // the rows with a stray quotation mark
	ragged int // the rows that are not as wide as the first
	cells  int
}

// beats goes first by the lines, since a wrong separator is seldom in the headings. A file that a program wrote
// has neither flawed nor ragged rows under its own separator, however many of another its cells hold.
func (f fit) beats(other fit) bool {
	return cmp.Or(f.lines-other.lines, other.flawed-f.flawed, min(other.ragged, 1)-min(f.ragged, 1), f.cells-other.cells) > 0
}

// sniffSeparator picks the separator that best fits the start of a file.
func sniffSeparator(sample []byte) byte {
	if end := bytes.LastIndexAny(sample, "\r\n"); end > 0 && len(sample) == sampleBytes {
		sample = sample[:end]
	}
	// A blank last line would count only for a wrong separator that leaves a quotation open.
	sample = slices.Concat(bytes.TrimRight(sample, "\r\n"), []byte("\n"))
	best, bestFit := byte(','), fit{}
	for _, separator := range []byte{'\t', ',', ';'} {
		if f := fitOf(sample, separator); f.lines > 0 && f.beats(bestFit) {
			best, bestFit = separator, f
		}
	}
	return best
}

func fitOf(sample []byte, separator byte) (f fit) {
	s := &splitter{in: bufio.NewReader(bytes.NewReader(sample)), separator: separator, startCell: func() {}}
	for width := 0; ; {
		line, strays := s.line, s.strays
		row, err := s.row()
		if row == nil {
			return f
		}
		if s.strays > strays {
			f.flawed++
		}
		if len(row) < 2 {
			continue
		}
		width = cmp.Or(width, len(row))
		if len(row) != width && err == nil { // the sample may end inside a row
			f.ragged++
		}
		// Empty cells tell nothing: a run of tabs inside one cell would outvote the commas.
		filled := slices.DeleteFunc(row, func(cell string) bool { return cell == "" })
		f.lines, f.cells = f.lines+s.line-line, f.cells+len(filled)
	}
}
