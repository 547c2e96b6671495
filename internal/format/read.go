package format

import (
	"io"
	"iter"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/source"
	"claru/internal/format/xmlscan"
	"claru/internal/msg"
)

// Entry is one record that was read from a file.
type Entry struct {
	Record dc.Record // its Profile is "" unless the file names one
	Format string
	Simple bool          // the file presents itself as simple Dublin Core
	Line   int           // where the record starts
	Notes  []msg.Message // everything that was repaired or left out
}

// Read streams the records of a file, recognising its format by its content.
// An error is a [msg.Message] that gives the name, the line and the cause, and it ends the sequence.
func Read(name string, r io.Reader) iter.Seq2[Entry, error] {
	return func(yield func(Entry, error) bool) {
		text := source.Open(name, r)
		found := false
		err := read(text, func(entry Entry) bool {
			found, entry.Notes = true, text.TakeNotes()
			return yield(entry, nil)
		})
		if err == nil && !found {
			err = text.Fail("read-error.empty", msg.Args{})
		}
		if err != nil {
			yield(Entry{}, err)
		}
	}
}

func read(text *source.Text, emit func(Entry) bool) error {
	opener, found := text.Opener()
	if !found {
		return text.Fail("read-error.empty", msg.Args{})
	}
	if opener == '<' {
		return readXML(xmlscan.New(text), emit)
	}
	format, known := find(func(f Format) bool { return strings.IndexByte(f.openers, opener) >= 0 })
	if !known {
		return text.Fail("read-error.unknown-format", msg.Args{})
	}
	return format.readText(text, emit)
}

func readXML(scanner *xmlscan.Scanner, emit func(Entry) bool) error {
	root, err := scanner.Root()
	if err != nil {
		return err
	}
	format, known := find(func(f Format) bool { return slices.Contains(f.roots, root.Local) })
	if !known {
		return scanner.Fail("read-error.xml-unknown-root", msg.Args{Text: root.String(), Line: root.Line})
	}
	return format.readXML(scanner, root, emit)
}

// appendValue adds a value found at the given line, cleaned and within the limits.
func appendValue(text *source.Text, values []dc.Value, v dc.Value, line int) ([]dc.Value, error) {
	v, repaired := v.Clean()
	switch {
	case len(values) == dc.MaxValues:
		return nil, text.Fail("read-error.too-many-values", msg.Args{Count: dc.MaxValues, Line: line})
	case v.Length() > dc.MaxValueLength:
		return nil, text.TooLong(line)
	case repaired:
		text.Note("read-note.control", msg.Args{Field: string(v.Term), Line: line})
	}
	return append(values, v), nil
}
