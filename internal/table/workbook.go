package table

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"claru/internal/msg"
)

// readWorkbook reads one sheet. A zip is read from its end, so it goes to a temporary file first.
func (e *emitter) readWorkbook(r io.Reader, maxMegabytes int) error {
	b := &book{left: int64(maxMegabytes) << 20}
	reader := &sheetReader{book: b, out: e}
	err := e.spoolAndRead(r, reader)
	_, explained := errors.AsType[msg.Message](err)
	disk, ofDisk := errors.AsType[*fs.PathError](err)
	switch {
	case err == nil, explained:
		return err
	case errors.Is(err, errLarge):
		return msg.New("table.large", msg.Args{Name: e.name, Count: maxMegabytes})
	case errors.Is(err, errLongRow):
		return e.fail("table.long-row", max(reader.line, 1))
	case errors.Is(err, errIntricate):
		return e.fail("table.intricate", reader.line)
	case ofDisk && disk.Op != "readat":
		return msg.New("table.no-room", msg.Args{Name: e.name, Detail: disk.Err.Error()})
	}
	return e.fail("table.bad-workbook", reader.line)
}

func (e *emitter) spoolAndRead(r io.Reader, reader *sheetReader) error {
	b := reader.book
	dir, err := os.MkdirTemp("", "claru-table-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	file, err := os.Create(filepath.Join(dir, "upload.xlsx")) //nolint:gosec // the path is our own
	if err != nil {
		return err
	}
	defer file.Close()
	size, err := io.Copy(file, io.LimitReader(r, b.left+1))
	if err != nil {
		return err
	}
	if size > b.left {
		return errLarge
	}
	defer b.strings.close()
	if err := b.open(file, size, dir); err != nil {
		return err
	}
	chosen, err := e.chooseSheet(b)
	if err != nil {
		return err
	}
	reader.merged, reader.links, err = b.areas(chosen)
	if err != nil {
		return err
	}
	return e.oneRowBehind(func() error { return reader.read(chosen) })
}

// oneRowBehind holds each row back, so that the last can carry the notes about the blank rows below it.
func (e *emitter) oneRowBehind(read func() error) error {
	var held Row
	yield, more := e.yield, true
	e.yield = func(row Row, _ error) bool {
		more = held.Cells == nil || yield(held, nil)
		held = row
		return more
	}
	err := read()
	if more && held.Cells != nil {
		held.Notes = append(held.Notes, e.takeNotes()...)
		more = yield(held, nil)
	}
	if !more {
		return nil
	}
	return err
}

// candidate is a sheet that holds something.
type candidate struct {
	tab
	score, shape int
}

// chooseSheet finds the sheet to read, and notes the others that hold anything.
func (e *emitter) chooseSheet(b *book) (tab, error) {
	var filled []candidate
	for _, t := range b.tabs {
		if t.name == helpSheet && len(b.tabs) > 1 {
			continue
		}
		// A sheet that cannot be read may be the one that is wanted, so it is not taken for empty.
		if rows, err := b.firstRows(t); len(rows) > 0 || err != nil {
			filled = append(filled, candidate{t, e.options.score(rows), shape(rows)})
			e.source.Sheets = append(e.source.Sheets, t.name)
		}
	}
	chosen := b.tabs[0]
	if wanted := strings.TrimSpace(e.options.Sheet); wanted != "" {
		i := slices.IndexFunc(b.tabs, func(t tab) bool { return strings.EqualFold(strings.TrimSpace(t.name), wanted) })
		if i < 0 {
			return tab{}, msg.New("table.unknown-sheet", msg.Args{Name: e.name, Text: wanted, Detail: strings.Join(e.source.Sheets, ", ")})
		}
		chosen = b.tabs[i]
	} else if len(filled) > 0 {
		chosen = slices.MaxFunc(filled, compareSheets).tab
	}
	e.source.Sheet = chosen.name
	for _, other := range filled {
		switch {
		case other.hidden && other.tab != chosen:
			e.note("table.hidden-sheet", msg.Args{Text: other.name})
		case other.tab != chosen:
			e.note("table.other-sheet", msg.Args{Text: other.name, Detail: chosen.name})
		}
	}
	return chosen, nil
}

func compareSheets(a, b candidate) int {
	switch {
	case a.hidden && !b.hidden:
		return -1
	case b.hidden && !a.hidden:
		return 1
	case a.score > 0 || b.score > 0:
		return cmp.Compare(a.score, b.score)
	}
	return cmp.Compare(a.shape, b.shape)
}

// shape is higher the more some rows look like a table. It is coarse, so that of two tables the first is read.
func shape(rows []Row) int {
	const tableWidth = 3 // instructions often have two columns
	widest, second := 0, 0
	for _, row := range rows {
		width := min(filledCells(row.Cells), tableWidth)
		widest, second = max(widest, width), max(second, min(widest, width))
	}
	return second
}

func (b *book) firstRows(t tab) (rows []Row, err error) {
	const mostRows = 40
	reader := &sheetReader{book: b}
	size := 0
	reader.out = &emitter{source: &Source{Sheet: t.name}, yield: func(row Row, _ error) bool {
		rows, size = append(rows, row), size+reader.size
		return len(rows) < mostRows && size < maxRowBytes
	}}
	err = reader.read(t)
	return rows, err
}
