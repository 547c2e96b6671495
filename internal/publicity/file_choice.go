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
