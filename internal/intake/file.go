// Package intake finds the records in what someone hands over (files, folders and zips), and the files that belong to them.
package intake

import (
	"errors"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"claru/internal/dc"
	"claru/internal/msg"
)

// File is one file of a batch, wherever it lies.
type File struct {
	Name string // with the folders and the zip that it is in, separated by slashes
	Size int64

	open      func() (io.ReadCloser, error)
	kind      kind
	resembles kind  // the kind to try if the batch has no other file of records
	named     bool  // someone chose this very file, and not just its folder
	zipped    bool  // it lies in a zip
	packed    int64 // its size there
	media     bool  // a picture, a recording or a PDF
	workbook  bool
	limitMB   int // how far it may unpack, if it is a workbook
	columns   []Column
	parts     []*File // further descriptions of its one record
	list      *File   // names the files that belong to that record
	originals []*File // of that record, if it is an object that DRI exported
	bagged    bool    // it is part of such an object, or of a preservation copy
	preserved []*File // beside that record in a preservation copy
	checksum  string  // as the manifest of such a copy gives it

	input      *Input
	folders    string // as [outwards] gives them
	standing   standing
	catalogued fit  // how well a record of the catalogue fits it
	used       bool // a record has been given it

	outline *outline // of a file with a hierarchy, once it has been read
}

type kind int

const (
	unknown kind = iota
	document
	spreadsheet
	attachment
	companion // read together with a document
	packing   // a bag's own file, or a copy of an original
	refused
)

// Open opens the file for reading. An error is a [msg.Message].
func (f *File) Open() (io.ReadCloser, error) {
	content, err := f.open()
	if err != nil {
		return nil, cannotOpen(f.Name, err)
	}
	return content, nil
}

// Base returns the file's name without its folders.
func (f *File) Base() string { return path.Base(f.Name) }

// IsPreserved reports whether the file is from a preservation copy, where it may not have the name that its record gives it.
func (f *File) IsPreserved() bool { return f.checksum != "" }

func (f *File) dir() string { return path.Dir(f.Name) }

func (f *File) extension() string { return strings.ToLower(path.Ext(f.Name)) }

func (f *File) holdsRecords() bool { return f.kind == document || f.kind == spreadsheet }

func (f *File) isNamedAsRecords() bool {
	return slices.Contains(sheetExtensions, f.extension()) || slices.Contains(documentExtensions, f.extension())
}

// fold normalises a name's case and accents. A Mac writes accents as separate characters.
func fold(name string) string { return strings.ToLower(norm.NFC.String(name)) }

func stemOf(name string) string { return strings.TrimSuffix(path.Base(name), dc.FileExtension(name)) }

// isJunk reports whether a name is one that operating systems and office programs leave in folders.
func isJunk(name string) bool {
	switch strings.ToLower(name) {
	case "__macosx", "thumbs.db", "desktop.ini":
		return true
	}
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$")
}

func cannotOpen(name string, err error) error {
	// The system call and the path, which may be that of a temporary file, would only confuse.
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return msg.New("input.cannot-open", msg.Args{Name: name, Detail: err.Error()})
}
