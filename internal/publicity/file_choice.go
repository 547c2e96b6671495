package publicity

import (
	"slices"

	"claru/internal/asset"
	"claru/internal/dc"
)

// FileChoice says which of a record's files strangers get.
type FileChoice string

// The choices.
const (
	FilesAsMarked FileChoice = "" // each file keeps its own marks
	NoFiles       FileChoice = "none"
	ViewingCopies FileChoice = "viewing"
	Originals     FileChoice = "originals"
)

// FileChoiceInput names a choice in a form or an address.
const FileChoiceInput = "files"

// FileChoices are those that mark every file alike, the most guarded first.
var FileChoices = []FileChoice{NoFiles, ViewingCopies, Originals}

// ParseFileChoice reads a choice. Any other text is [FilesAsMarked], which opens nothing.
func ParseFileChoice(text string) FileChoice {
	if choice := FileChoice(text); slices.Contains(FileChoices, choice) {
		return choice
	}
	return FilesAsMarked
}

// Apply marks a record's files, in a list of their own. No choice opens one that is for preservation only.
func (c FileChoice) Apply(record *dc.Record) {
	if c == FilesAsMarked {
		return
	}
	record.Files = slices.Clone(record.Files)
	for i, file := range record.Files {
		file.ViewingOnly = c == ViewingCopies
		public := c == Originals || c == ViewingCopies && asset.HasViewingCopy(file.MediaType)
		record.Files[i] = file.Marked(public, file.PreservationOnly)
	}
}

// ApplyReading is [FileChoice.Apply], and also keeps back any position of the record's that came from a file whose
// original strangers are not to get.
func (c FileChoice) ApplyReading(folder *asset.Folder, record *dc.Record) {
	c.Apply(record)
	if c == NoFiles || c == ViewingCopies {
		tracePositions(folder, record, record.Files)
	}
}

// ChoiceOf returns the choice that leaves some files as they are, which is [FilesAsMarked] if their marks are mixed.
func ChoiceOf(files []dc.File) FileChoice {
	for _, choice := range FileChoices {
		record := dc.Record{Files: files}
		choice.Apply(&record)
		if slices.Equal(record.Files, files) {
			return choice
		}
	}
	return FilesAsMarked
}

// FileCount counts files by what strangers get of them.
type FileCount struct {
	Originals, ViewingCopies, Hidden int
	Transcribed                      int // of those that are not hidden
}

// Add counts the files of one record.
func (c *FileCount) Add(files []dc.File) {
	given := Files(files)
	c.Hidden += len(files) - len(given)
	c.Transcribed += len(dc.Transcribed(given))
	for _, file := range given {
		if file.ViewingOnly {
			c.ViewingCopies++
		} else {
			c.Originals++
		}
	}
}
