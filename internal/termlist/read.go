package termlist

import (
	"bytes"
	"errors"
	"io"
	"path"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/table"
)

const (
	maxEntries   = 100_000
	maxMegabytes = 16
	maxUnpacked  = 100 // megabytes of a workbook
	maxLength    = 1000
	maxFaults    = 10
)

// Reading is what was made of a list. If it has faults, its entries must not be used.
type Reading struct {
	Entries []Entry
	Faults  []msg.Message // the first few
	Notes   []msg.Message // what was assumed
}

// ReadFile reads a spreadsheet, or a .txt file as [ReadText] would.
func ReadFile(name string, file io.Reader) Reading {
	data, err := io.ReadAll(io.LimitReader(file, maxMegabytes<<20+1))
	switch {
	case err != nil:
		return Reading{Faults: []msg.Message{msg.New("term-list.cut-short", msg.Args{Name: name})}}
	case len(data) > maxMegabytes<<20:
		return Reading{Faults: []msg.Message{msg.New("term-list.large", msg.Args{Count: maxMegabytes})}}
	case strings.EqualFold(path.Ext(name), ".txt"):
		text, _, _ := transform.Bytes(unicode.BOMOverride(transform.Nop), data) // what it cannot decode becomes U+FFFD
		return ReadText(name, string(text))
	}
	return (&reader{}).read(name, bytes.NewReader(data))
}

// ReadText reads a term a line. Only tabs and a web address divide a line, since names are full of commas.
func ReadText(name, text string) Reading {
	return (&reader{plain: true, lines: lineEnd.Split(text, -1)}).read(name, strings.NewReader("sep=\t\n"+text))
}

type reader struct {
	Reading
	plain   bool     // the text has a line put before it, which names the separator
	lines   []string // of plain text, as they were typed
	columns columns
	rows    int
	seen    map[Entry]bool

	repeated, divided, undivided tally
}

// tally counts the lines that one note is about, and keeps the first as an example.
type tally struct{ msg.Args }

func (t *tally) add(line int, text string) {
	if t.Count == 0 {
		t.Line, t.Text = line, dc.Excerpt(text, 60)
	}
	t.Count++
}

func (r *reader) read(name string, in io.Reader) Reading {
	r.columns, r.seen = usualColumns, map[Entry]bool{}
	for row, err := range table.Read(name, in, maxUnpacked) {
		if err != nil {
			fault, _ := errors.AsType[msg.Message](err)
			r.Faults = append(r.Faults, r.withTrueLine(fault))
			break
		}
		r.take(row)
		if len(r.Faults) == maxFaults {
			break
		}
		if len(r.Entries) > maxEntries {
			r.Faults = append(r.Faults, r.withTrueLine(msg.New("term-list.many", msg.Args{Line: row.Line, Count: maxEntries})))
			break
		}
	}
	if len(r.Entries)+len(r.Faults) == 0 {
		r.Faults = append(r.Faults, msg.New("term-list.empty", msg.Args{}))
	}
	r.note("term-list.repeated", r.repeated)
	r.note("term-list.divided", r.divided)
	r.note("term-list.undivided", r.undivided)
	return r.Reading
}

func (r *reader) note(id string, lines tally) {
	if lines.Count > 0 {
		r.Notes = append(r.Notes, r.withTrueLine(msg.New(id, lines.Args)))
	}
}

// withTrueLine corrects a message's line number for the line that ReadText adds.
func (r *reader) withTrueLine(m msg.Message) msg.Message {
	if r.plain {
		m.Args.Line--
	}
	return m
}

func (r *reader) take(row table.Row) {
	for _, note := range row.Notes {
		r.Notes = append(r.Notes, r.withTrueLine(note))
	}
	r.rows++
	if r.rows == 1 && r.takeHeadings(row) {
		return
	}
	if r.isOpenToGuess(row) {
		r.add(row, r.entryOfLine(row))
		return
	}
	cell := func(p part) string { return r.tidy(row.Cell(slices.Index(r.columns, p))) }
	r.add(row, Entry{Text: cell(textPart), URI: cell(uriPart), Note: cell(notePart)})
}

func (r *reader) takeHeadings(row table.Row) bool {
	named, found := headedColumns(row.Cells)
	if !found {
		return false
	}
	r.columns = named
	if len(named) == 1 { // it could have been meant as a term
		r.Notes = append(r.Notes, r.withTrueLine(msg.New("term-list.heading", msg.Args{Line: row.Line, Text: row.Cell(0)})))
	}
	for i, p := range named {
		if p == noPart {
			r.Notes = append(r.Notes, msg.New("term-list.unused", msg.Args{Text: dc.Excerpt(row.Cell(i), 60)}))
		}
	}
	return true
}

// entryOfLine reads a line that has a web address and no tabs. Either way of reading it is a guess, and is noted.
func (r *reader) entryOfLine(row table.Row) Entry {
	line := r.tidy(row.Cell(0))
	entry, divided := divide(line)
	if !divided {
		r.undivided.add(row.Line, line)
		return Entry{Text: line}
	}
	r.divided.add(row.Line, entry.Text)
	return entry
}

// isOpenToGuess reports whether a row is one piece of typed text that has a web address after some words.
func (r *reader) isOpenToGuess(row table.Row) bool {
	index := row.Line - 2 // lines count from 1, and ReadText puts one before them
	if !r.plain || len(row.Cells) != 1 || !addressedLine.MatchString(r.tidy(row.Cell(0))) {
		return false
	}
	return index >= len(r.lines) || !isMarkedWhole(r.lines[index])
}

func (r *reader) tidy(cell string) string {
	if !r.plain {
		cell = table.UnescapeFormula(cell)
	}
	return dc.OneLine(cell)
}

var uriShape = regexp.MustCompile(`^(?i:urn|info|ark|doi|hdl):\S+$`)

func isURI(text string) bool { return dc.IsWebAddress(text) || uriShape.MatchString(text) }

func (r *reader) add(row table.Row, entry Entry) {
	fail := func(id, text string) {
		r.Faults = append(r.Faults, r.withTrueLine(msg.New(id, msg.Args{Line: row.Line, Text: dc.Excerpt(text, 60), Count: maxLength})))
	}
	switch longest := max(utf8.RuneCountInString(entry.Text), utf8.RuneCountInString(entry.URI), utf8.RuneCountInString(entry.Note)); {
	case entry.Text == "":
		fail("term-list.no-term", "")
	case longest > maxLength:
		fail("term-list.long", entry.Text)
	case entry.URI != "" && !isURI(entry.URI):
		fail("term-list.not-uri", entry.URI)
	case len(row.Cells) > len(r.columns):
		fail("term-list.wide", row.Cells[len(row.Cells)-1])
	case r.seen[entry]:
		r.repeated.add(row.Line, entry.Text)
	default:
		r.seen[entry] = true
		r.Entries = append(r.Entries, entry)
	}
}
