package thesaurus

import (
	"cmp"
	"context"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"claru/internal/dc"
	"claru/internal/format/source"
	"claru/internal/msg"
	"claru/internal/thesaurus/rdf"
)

const (
	maxLabelLength = 1000 // in characters
	maxAddress     = 2000 // in bytes
	maxNotes       = 50
	quoteLength    = 60
)

// Read gives take the concepts of a file, whose kind is told by its content. Pieces of a concept may repeat one another,
// and a key that never gets a preferred label is not a concept. A fault in the file is a [msg.Message],
// and may come after some concepts have been given. An error from take or ctx is returned as it is.
func Read(ctx context.Context, name string, file io.ReaderAt, size int64, take func(Concept) error) (Summary, error) {
	r := &reading{take: take}
	r.skos.reading = r
	defer r.skos.resources.close()

	packing := &packing{name: name, allowance: allowanceFor(size), stopped: ctx.Err}
	err := r.readPacked(packing, file, size)
	if err == nil {
		err = r.skos.finish(ctx)
	}
	// The readers word any failure of their input as a fault in the file, so the real cause comes first.
	if err := cmp.Or(ctx.Err(), packing.fault, err); err != nil {
		return Summary{}, err
	}
	if !r.found {
		return Summary{}, msg.New("thesaurus.empty", msg.Args{Name: name})
	}
	return r.summary, nil
}

// reading is one call of Read.
type reading struct {
	take    func(Concept) error
	summary Summary
	skos    skos // shared by the files of a zip, which may each hold a part of one graph
	files   int  // how many have been begun
	found   bool // a preferred label has been given
}

func (r *reading) readFile(f file) error {
	r.files++
	switch kindOf(f) {
	case turtleFile:
		utf8Only, _ := source.CharsetNamed("utf-8")
		return r.skos.read(source.OpenTable(f.name, f.open(), utf8Only), rdf.ReadTurtle)
	case xmlFile:
		return r.skos.read(source.Open(f.name, f.open()), rdf.ReadXML)
	case taggedFile:
		return r.readTagged(f)
	case geoNamesFile:
		return r.readGeoNames(f)
	case webPage:
		return msg.New("thesaurus.web-page", msg.Args{Name: f.name})
	case otherFile:
		return msg.New("thesaurus.unknown-kind", msg.Args{Name: f.name})
	default:
		return r.readTable(f)
	}
}

func (r *reading) give(c Concept) error {
	if len(c.Preferred) > 0 && !c.Excluded {
		r.found = true
		if r.summary.Scheme == "" {
			r.recognise(publisherOf(c.URI))
		}
	}
	return r.take(c)
}

func (r *reading) recognise(p publisher) {
	r.summary.Scheme, r.summary.Title = cmp.Or(r.summary.Scheme, p.scheme), cmp.Or(r.summary.Title, p.title)
}

func (r *reading) note(notes ...msg.Message) {
	room := maxNotes - len(r.summary.Notes)
	r.summary.Notes = append(r.summary.Notes, notes[:min(room, len(notes))]...)
}

// localKey makes a key of a name that means nothing outside the current file.
func (r *reading) localKey(name string) string { return "_" + strconv.Itoa(r.files) + ":" + name }

// position is a line of a file.
type position struct {
	file string
	line int
}

func (p position) message(id, quoted string) msg.Message {
	return msg.New(id, msg.Args{Name: p.file, Line: p.line, Text: dc.Excerpt(dc.OneLine(quoted), quoteLength)})
}

// check refuses a concept with a part that is too long to keep.
func (p position) check(c Concept) error {
	for _, labels := range [][]Label{c.Preferred, c.Others} {
		for _, label := range labels {
			if longer(label.Text, maxLabelLength) {
				return p.message("thesaurus.long-label", label.Text)
			}
		}
	}
	for _, note := range c.Notes {
		if longer(note.Text, dc.MaxValueLength) {
			return p.message("thesaurus.long-note", note.Text)
		}
	}
	if len(c.URI) > maxAddress {
		return p.message("thesaurus.long-address", c.URI)
	}
	return nil
}

func longer(text string, limit int) bool {
	return len(text) > limit && utf8.RuneCountInString(text) > limit
}

// tally counts the lines that deserve one note between them, which quotes the first.
type tally struct{ first msg.Message }

func (t *tally) add(id string, at position, quoted string) {
	if t.first.ID == "" {
		t.first = at.message(id, quoted)
	}
	t.first.Args.Total++
}

func (t *tally) notes() []msg.Message {
	if t.first.ID == "" {
		return nil
	}
	return []msg.Message{t.first}
}

// addLabel adds text as a label, unless it is blank or is there already.
func addLabel(labels []Label, text, lang string) []Label {
	label := Label{Text: dc.OneLine(text), Lang: languageTag(lang)}
	// Only the latest are compared, so that a cell of countless labels is not slow.
	const compared = 100
	if label.Text == "" || slices.Contains(labels[max(0, len(labels)-compared):], label) {
		return labels
	}
	return append(labels, label)
}

// languageTag tidies a tag as a file gives it. What is too long to be one is no language.
func languageTag(lang string) string {
	const longest = 64
	if len(lang) > longest {
		return ""
	}
	return strings.ReplaceAll(strings.ToLower(dc.OneLine(lang)), "_", "-")
}
