package table

import (
	"claru/internal/format/source"
)

// Options are what a person or a caller chooses about a file. What is left empty is found from the file.
type Options struct {
	Sheet    string // a workbook's sheet, by name; a text file ignores it
	Encoding string // one of [Encodings], or a common alias; a workbook ignores it

	// Score says how much the first rows of a sheet look like what the caller wants. The first of the sheets that
	// score highest is read. Without it, or if none scores above zero, their shape decides.
	Score func(firstRows []Row) int
}

// Source says how a file is being read. All its rows share one.
type Source struct {
	Sheets   []string // those of a workbook that hold anything
	Sheet    string   // the one being read
	Encoding string   // of a text file; it can change from utf-8 at the first row that is not plain ASCII
}

// Encodings lists the names of the encodings that a person may choose.
func Encodings() []string {
	var names []string
	for _, charset := range source.Charsets() {
		names = append(names, charset.Name)
	}
	return names
}

func (o Options) score(firstRows []Row) int {
	if o.Score == nil || len(firstRows) == 0 {
		return 0
	}
	return o.Score(firstRows)
}
