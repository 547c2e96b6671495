package intake

import (
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"claru/internal/dc"
)

// EachFileIn visits the files of a file, a folder or a zip, without reading any for records.
func EachFileIn(input Input, visit func(*File) error) error {
	b := &Batch{}
	defer b.Close()
	if err := b.add(filepath.ToSlash(input.Name), input.Path); err != nil {
		return err
	}
	for _, f := range b.files {
		if err := visit(f); err != nil {
			return err
		}
	}
	return nil
}

// OnDisk is [Batch.OnDisk] for inputs that are not read as a batch.
func OnDisk(inputs []Input) []fs.FileInfo {
	b := &Batch{}
	defer b.Close()
	for _, input := range inputs {
		_ = b.add(filepath.ToSlash(input.Name), input.Path) // whoever reads them says what is wrong
	}
	return b.onDisk
}

// CleanPath returns a sent file's name with its folders, as clean text. It is empty for what a system leaves in folders.
func CleanPath(sent string) string {
	var names []string
	for name := range strings.FieldsFuncSeq(sent, func(r rune) bool { return r == '/' || r == '\\' }) {
		names = append(names, dc.CleanFileName(name))
	}
	if slices.ContainsFunc(names, isJunk) {
		return ""
	}
	return path.Join(names...)
}

// IsOnlyScans reports whether the batch has pictures, recordings or PDFs, and nothing that looks like a file of records.
func (b *Batch) IsOnlyScans() bool { return b.onlyScans }
