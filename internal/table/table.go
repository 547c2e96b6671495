// Package table reads a spreadsheet as people save it: CSV with any usual separator and encoding, or XLSX.
package table

import (
	"bufio"
	"bytes"
	"cmp"
	"io"
	"iter"
	"strings"

	"claru/internal/msg"
)

// The size of the largest sheet that Excel opens.
const (
	MaxColumns = 16_384
	MaxRows    = 1_048_576
)

const maxRowBytes = 20 << 20 // above the largest form, so that any typed record can come back

const maxNotes, quoteLength = 200, 60 // for one row

// Row is a row that is not blank. Its cells are trimmed, and it ends at the last that holds anything.
type Row struct {
	Line   int // where it starts in a text file, or its number in a workbook
	Number int // as a spreadsheet program shows it, where a cell of several lines counts once
	Cells  []string
	Notes  []msg.Message // what was assumed in reading the file, each said once
	Source *Source
}

// Cell returns the cell in a column, counted from zero, or "" if the row has none there.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Read is [Options.Read] with nothing chosen.
func Read(name string, r io.Reader, maxMegabytes int) iter.Seq2[Row, error] {
	return Options{}.Read(name, r, maxMegabytes)
}

// Read yields a file's rows one at a time, and stops at the first error, which is a [msg.Message].
// The kind of file is told by its content. A workbook may take up maxMegabytes, and so may
// the parts of it that are unpacked, which its pictures never are.
func (o Options) Read(name string, r io.Reader, maxMegabytes int) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		rows := &emitter{name: name, options: o, source: &Source{}, yield: yield}
		in := bufio.NewReader(r)
		var err error
		switch head, _ := in.Peek(len(zipMark)); {
		case bytes.Equal(head, []byte(zipMark)):
			err = rows.readWorkbook(in, maxMegabytes)
		case bytes.Equal(head, []byte(oldOfficeMark)):
			err = rows.fail("table.old-workbook", 0)
		default:
			err = rows.readText(in)
		}
		if err != nil {
			yield(Row{}, err)
		}
	}
}

const (
	zipMark       = "PK\x03\x04"
	oldOfficeMark = "\xD0\xCF\x11\xE0" // .xls, and any workbook with a password
)

// emitter tidies the rows of either kind of file and hands them on.
type emitter struct {
	name    string
	options Options
	source  *Source
	yield   func(Row, error) bool
	notes   []msg.Message
	count   int // of the rows so far, blank ones too

	overflow msg.Args // where the notes stopped being kept, and how many followed
}

func (e *emitter) emit(line int, cells []string) (more bool, err error) {
	e.count++
	width, size := 0, 0
	for i, cell := range cells {
		size += len(cell)
		if size > maxRowBytes {
			return false, e.fail("table.long-row", line)
		}
		cells[i] = strings.TrimSpace(cell)
		if cells[i] != "" {
			width = i + 1
		}
	}
	switch {
	case width == 0:
		return true, nil
	case width > MaxColumns:
		return false, msg.New("table.wide", msg.Args{Name: e.name, Line: line, Count: MaxColumns})
	}
	row := Row{Line: line, Number: e.count, Cells: cells[:width], Notes: e.takeNotes(), Source: e.source}
	return e.yield(row, nil), nil
}

// note keeps a note for the next row that is not blank.
func (e *emitter) note(id string, args msg.Args) {
	if len(e.notes) == maxNotes {
		e.overflow.Line = cmp.Or(e.overflow.Line, args.Line)
		e.overflow.Count++
		return
	}
	args.Name = e.name
	e.notes = append(e.notes, msg.New(id, args))
}

func (e *emitter) takeNotes() []msg.Message {
	notes := e.notes
	if e.overflow.Count > 0 {
		notes = append(notes, msg.New("read-note.more", e.overflow))
	}
	e.notes, e.overflow = nil, msg.Args{}
	return notes
}

func (e *emitter) fail(id string, line int) error {
	return msg.New(id, msg.Args{Name: e.name, Line: line})
}

// ColumnName returns the letters by which a spreadsheet knows a column, counted from zero.
func ColumnName(column int) string {
	const letters = 26
	if column < letters {
		return string(rune('A' + column))
	}
	return ColumnName(column/letters-1) + ColumnName(column%letters)
}
