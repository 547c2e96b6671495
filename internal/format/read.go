package format

import (
	"io"
	"iter"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/htmlscan"
	"claru/internal/format/source"
	"claru/internal/format/xmlscan"
	"claru/internal/msg"
)

// Entry is one record that was read from a file.
type Entry struct {
	Record dc.Record // its Profile is "" unless the file names one
	Format string
	Place  Place
	// Version is the [Version] that a record had when it was exported, if the file gives it.
	Version string
	// Deleted marks a record that a harvest lists as withdrawn. It has no values, and is to be counted and skipped.
	Deleted bool
	Simple  bool          // the file presents itself as simple Dublin Core
	Line    int           // where the record starts
	Notes   []msg.Message // everything that was repaired or left out
}

// Read streams the records of a file, recognising its format by its content.
// An error is a [msg.Message] that gives the name, the line and the cause, and it ends the sequence.
func Read(name string, r io.Reader) iter.Seq2[Entry, error] {
	return func(yield func(Entry, error) bool) {
		text := source.OpenGuessing(name, r, htmlscan.IsHTML) // as browsers do
		// Each entry waits for the next, so that the last can be given the notes on what follows it.
		var waiting *Entry
		wanted := true
		err := read(text, func(entry Entry) bool {
			entry.Notes = text.TakeNotes()
			wanted = waiting == nil || yield(*waiting, nil)
			waiting = &entry
			return wanted
		})
		switch {
		case waiting == nil && err == nil:
			err = text.Fail("read-error.empty", msg.Args{})
		case waiting != nil && wanted:
			if err == nil {
				waiting.Notes = append(waiting.Notes, text.TakeNotes()...)
			}
			wanted = yield(*waiting, nil)
		}
		if err != nil && wanted {
			yield(Entry{}, err)
		}
	}
}

func read(text *source.Text, emit func(Entry) bool) error {
	opener, found := text.Opener()
	if !found {
		return text.Fail("read-error.empty", msg.Args{})
	}
	format, known := find(func(f Format) bool { return strings.IndexByte(f.openers, opener) >= 0 })
	switch {
	case htmlscan.IsHTML(text.Peek(source.HeadLength)) || isStampAlone(text):
		return readHTML(text, emit)
	case known:
		return format.readText(text, emit)
	case opener == '<':
		return readXML(xmlscan.New(text), emit)
	}
	return text.Fail("read-error.unknown-format", msg.Args{})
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
