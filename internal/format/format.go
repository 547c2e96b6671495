// Package format turns records into files and back, for the web and the command line alike.
// A format is one file in this package and one line in the registry.
package format

import (
	"bufio"
	"io"
	"iter"
	"slices"

	"claru/internal/dc"
	"claru/internal/format/source"
)

var registry = []Format{
	driFormat,
	dri2015Format,
	westernStatesFormat,
	ipsmsFormat,
	dspaceFormat,
	oaiDCFormat,
	htmlFormat,
	jsonFormat,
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
	ManyRecords bool // records written one after another make one file
	Lossless    bool // it is given the record untouched, private values and all

	holds func(dc.Term) bool
	lines func(dc.Record, Options) []Line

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
func (f Format) Holds(term dc.Term) bool { return f.Lossless || f.holds(term) }

// Write writes one record: a whole file, or one line of it if the format holds many records.
func (f Format) Write(w io.Writer, record dc.Record, options Options) error {
	out := bufio.NewWriter(w) // keeps its first error for Flush
	for _, line := range f.Lines(record, options) {
		for _, token := range line.Tokens {
			_, _ = out.WriteString(token.Text)
		}
		_ = out.WriteByte('\n')
	}
	return out.Flush()
}

// Lines returns what Write writes, in pieces that a preview can colour and trace to their values.
func (f Format) Lines(record dc.Record, options Options) []Line { return f.lines(record, options) }

// writable yields, with their positions, the values that a format with the given terms may write.
func writable(record dc.Record, holds func(dc.Term) bool) iter.Seq2[int, dc.Value] {
	return func(yield func(int, dc.Value) bool) {
		for position, v := range record.Values {
			if v, _ = v.Clean(); holds(v.Term) && !v.Private && !v.Blank() && !yield(position, v) {
				return
			}
		}
	}
}
