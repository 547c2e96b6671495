package sheet

import (
	"iter"
	"slices"
	"time"

	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/table"
)

// The headings are looked for in the start of a sheet, which is held in memory.
const startRows, startBytes = 30, 1 << 20

// Entry is the record in one row.
type Entry struct {
	format.Entry
	Row    int      // as a spreadsheet program shows it
	Files  []string // the names of the files to attach
	Origin Origin
}

// Origin is the record that a row of our own export was made from. It is zero for any other row.
type Origin struct {
	Number   int64
	Revision int64
	Created  time.Time // tells the record from one with the same number in another catalogue
}

// Reader reads one sheet, once.
type Reader struct {
	// Mapping is a guess, which the caller may correct or replace before asking for the entries.
	Mapping Mapping

	name     string
	options  Options
	above    []table.Row
	headings table.Row
	start    []table.Row // the first rows below the headings
	next     func() (table.Row, error, bool)
	stop     func()
}

// Open is [Options.Open] with nothing settled but the preferred profile.
func Open(name string, rows iter.Seq2[table.Row, error], profiles profile.Set, preferred string) (*Reader, error) {
	return Options{Preferred: preferred}.Open(name, rows, profiles)
}

func (r *Reader) readHeadings(names headingNames) error {
	start, err := r.readStart()
	if err != nil {
		return err
	}
	at, err := r.options.headingsIn(r.name, start, names)
	if err != nil {
		return err
	}
	r.above, r.headings, r.start = start[:at], start[at], start[at+1:]
	r.Mapping = names.guess(r.headings.Cells)
	r.Mapping.widen(r.start)
	r.findAccess()
	systemOf(r.Mapping).separate(&r.Mapping, r.start)
	return nil
}

func (r *Reader) readStart() (rows []table.Row, err error) {
	for size := 0; size < startBytes && (len(rows) < startRows || rows[len(rows)-startRows].Number < r.options.HeadingRow); {
		row, err, more := r.next()
		if err != nil {
			return nil, err
		}
		if !more {
			break
		}
		rows = append(rows, row)
		for _, cell := range row.Cells {
			size += len(cell) + 1
		}
	}
	if len(rows) == 0 {
		return nil, msg.New("sheet.empty", msg.Args{Name: r.name})
	}
	return rows, nil
}

// Close lets go of the file.
func (r *Reader) Close() { r.stop() }

// FirstRows returns the start of the sheet as it stands, with the headings and any rows above them.
func (r *Reader) FirstRows() []table.Row {
	return slices.Concat(r.above, []table.Row{r.headings}, r.start)
}

// HeadingRow returns the number of the row of headings, as a spreadsheet program shows it.
func (r *Reader) HeadingRow() int { return r.headings.Number }

// Examples returns what a column holds in the first rows, without repeats.
func (r *Reader) Examples(column int) (cells []string) {
	for _, row := range r.start {
		cell := row.Cell(column)
		if r.Mapping.Own {
			cell = table.UnescapeText(cell)
		}
		if cell != "" && !slices.Contains(cells, cell) {
			cells = append(cells, cell)
		}
	}
	return cells
}

// Entries yields the record in each row. Its Profile is "" unless the sheet names or implies one.
// An error is a [msg.Message], and ends the sequence.
func (r *Reader) Entries() iter.Seq2[Entry, error] {
	return func(yield func(Entry, error) bool) {
		if !r.Mapping.Has(Values) && !r.Mapping.Has(FileNames) && !r.Mapping.Own {
			yield(Entry{}, msg.New("sheet.no-headings", msg.Args{Name: r.name, Line: r.headings.Line, Text: excerpt(r.headings.Cells...)}))
			return
		}
		rows := newRowReader(r)
		// Each entry waits for the next, so that the last can be given the notes on what follows it.
		var waiting *Entry
		for row, err := range r.rows() {
			var entry *Entry
			if err == nil {
				entry, err = rows.read(row)
			}
			if entry == nil && err == nil {
				continue
			}
			if waiting != nil && !yield(*waiting, nil) {
				return
			}
			waiting = entry
			if err != nil {
				yield(Entry{}, err)
				return
			}
		}
		if waiting == nil {
			yield(Entry{}, msg.New("sheet.no-rows", msg.Args{Name: r.name, Line: r.headings.Line}))
			return
		}
		waiting.Notes = append(waiting.Notes, rows.notes.take()...)
		yield(*waiting, nil)
	}
}

func (r *Reader) rows() iter.Seq2[table.Row, error] {
	return func(yield func(table.Row, error) bool) {
		for _, row := range r.start {
			if !yield(row, nil) {
				return
			}
		}
		for {
			if row, err, more := r.next(); !more || !yield(row, err) {
				return
			}
		}
	}
}
