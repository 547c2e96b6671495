// Package format turns records into files and back, for the web and the command line alike.
// A format is one file in this package and one line in the registry.
package format

import (
	"io"
	"iter"
	"slices"

	"claru/internal/dc"
	"claru/internal/format/source"
)

var registry = []Format{
	driFormat,
	driBatchFormat,
	dri2015Format,
	westernStatesFormat,
	ipsmsFormat,
	dspaceFormat,
	dspaceSAFFormat,
	oaiDCFormat,
	htmlFormat,
	marcFormat,
	modsFormat,
	jsonLDFormat,
	eadFormat,
	handlistFormat,
	xlsxFormat,
	csvFormat,
	jsonFormat,
	bagItFormat,
}

// Options adapt a record to its target.
type Options struct {
	WidenYears int  // how far an approximate date reaches each way
	Simple     bool // the record's profile uses only the fifteen elements
}

// Format is one way of writing records down. Its label is the message "format." + Name.
type Format struct {
	Name        string
	Extension   string // with its dot
	MediaType   string
	Packing     Packing
	ManyRecords bool // one file holds any number of records
	WriteOnly   bool // it cannot be imported
	Lossless    bool // it is given the record untouched, private values and all
	Addressed   bool // it names a record by its web address
	Undated     bool // its recipient adds dates of deposit, and wants none of ours

	member *Format // of each record in a batch, if that is a format of its own
	holds  func(dc.Term) bool
	lines  func(dc.Record, Options) []Line
	frame  frame // for a file of many records that is more than one after another

	// A format that is neither XML nor HTML is known by its first character.
	openers  string
	readText func(text *source.Text, emit func(Entry) bool) error
}

// All returns every format, in the order in which to offer them.
func All() []Format { return slices.Clone(registry) }

// Lookup finds a format by its name.
func Lookup(name string) (Format, bool) {
	return find(func(f Format) bool { return f.Name == name })
}

func find(matches func(Format) bool) (Format, bool) {
	if i := slices.IndexFunc(registry, matches); i >= 0 {
		return registry[i], true
	}
	return Format{}, false
}

// Holds reports whether the format can write a value under that very term.
func (f Format) Holds(term dc.Term) bool { return f.Lossless || f.Member().holds(term) }

// Write writes a file of one record.
func (f Format) Write(w io.Writer, record dc.Record, options Options) error {
	if f.Packing != Unpacked {
		return errPacked
	}
	return writeLines(w, f.Lines(record, options))
}

// WriteElement writes an XML format's root element without the declaration, to go inside another document.
func (f Format) WriteElement(w io.Writer, record dc.Record, options Options) error {
	isDeclaration := func(line Line) bool { return line.Tokens[0].Text == xmlDeclaration }
	return writeLines(w, slices.DeleteFunc(f.Lines(record, options), isDeclaration))
}

func writeLines(w io.Writer, lines []Line) error {
	_, err := io.WriteString(w, joinLines(lines))
	return err
}

// Lines returns what Write writes, in pieces that a preview can colour and trace to their values.
func (f Format) Lines(record dc.Record, options Options) []Line {
	if f.Packing != Unpacked {
		return nil
	}
	return f.lines(record, options)
}

// writable yields, with their positions, the values that a format with the given terms may write.
func writable(record dc.Record, holds func(dc.Term) bool) iter.Seq2[int, dc.Value] {
	return func(yield func(int, dc.Value) bool) {
		for position, v := range record.Values {
			v, _ = v.Clean()
			if holds(v.Term) && !v.Private && !v.Blank() && !yield(position, v) {
				return
			}
		}
	}
}
