package table

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"claru/internal/msg"
)

// readWorkbook reads the first visible sheet that holds anything. A zip is read from its end, so it goes to a temporary file first.
func (e *emitter) readWorkbook(r io.Reader, maxMegabytes int) error {
	dir, err := os.MkdirTemp("", "claru-table-")
	if err != nil {
		return msg.New("table.no-room", msg.Args{Name: e.name, Detail: err.Error()})
	}
	defer os.RemoveAll(dir)
	path, limit := filepath.Join(dir, "upload.xlsx"), int64(maxMegabytes)<<20
	size, err := spool(path, io.LimitReader(r, limit+1))
	if err != nil {
		return msg.New("table.no-room", msg.Args{Name: e.name, Detail: err.Error()})
	}
	if size > limit || unpacksBeyond(path, limit) {
		return msg.New("table.large", msg.Args{Name: e.name, Count: maxMegabytes})
	}
	var s sheet
	defer s.close()
	if catchPanic(func() error { return s.open(path, limit) }) != nil {
		return e.fail("table.bad-workbook", 0)
	}
	e.source.Sheet, e.source.Sheets = s.name, []string{s.name}
	if s.others {
		e.notes = append(e.notes, msg.New("table.first-sheet", msg.Args{Name: e.name, Text: s.name}))
	}
	for line := 1; ; line++ {
		switch err := catchPanic(s.next); {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return e.fail("table.bad-workbook", line)
		}
		if more, err := e.emit(line, s.cells); !more {
			return err
		}
	}
}

func spool(path string, r io.Reader) (int64, error) {
	file, err := os.Create(path) //nolint:gosec // the path is our own
	if err != nil {
		return 0, err
	}
	size, err := io.Copy(file, r)
	return size, errors.Join(err, file.Close())
}

// unpacksBeyond can trust the stated sizes, because archive/zip fails a file that outgrows its own.
func unpacksBeyond(path string, limit int64) bool {
	archive, err := zip.OpenReader(path)
	if err != nil {
		return false
	}
	defer archive.Close()
	return slices.ContainsFunc(archive.File, func(file *zip.File) bool {
		size := file.FileInfo().Size()
		limit -= size
		return size < 0 || limit < 0
	})
}

// catchPanic turns a panic into an error, because excelize trusts the indexes that a damaged workbook holds.
func catchPanic(step func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("table: %v", cause)
		}
	}()
	return step()
}

type sheet struct {
	book   *excelize.File
	rows   *excelize.Rows
	name   string
	others bool // the workbook shows other sheets that hold something
	cells  []string
}

func (s *sheet) open(path string, limit int64) (err error) {
	const heldInMemory = 8 << 20
	options := excelize.Options{UnzipSizeLimit: limit, UnzipXMLSizeLimit: min(limit, heldInMemory), TmpDir: filepath.Dir(path)}
	s.book, err = excelize.OpenFile(path, options)
	if err != nil {
		return err
	}
	names := slices.DeleteFunc(s.book.GetSheetList(), func(name string) bool {
		visible, _ := s.book.GetSheetVisible(name)
		return !visible || name == helpSheet
	})
	if len(names) == 0 {
		return errors.New("table: the workbook shows no sheet")
	}
	first := 0
	if len(names) > 1 {
		first = max(0, slices.IndexFunc(names, s.mayHoldText))
	}
	s.name, s.others = names[first], slices.ContainsFunc(names[first+1:], s.mayHoldText)
	if err := usePlainFormats(s.book); err != nil {
		return err
	}
	s.rows, err = s.book.Rows(s.name)
	return err
}

// mayHoldText is false only for a sheet that is plainly empty, as the spare ones of a new workbook are.
func (s *sheet) mayHoldText(name string) bool {
	const maxRowsExamined = 1_000 // rows
	rows, err := s.book.Rows(name)
	if err != nil {
		return true
	}
	defer rows.Close()
	for range maxRowsExamined {
		if !rows.Next() {
			return rows.Error() != nil
		}
		if cells, err := rows.Columns(); err != nil || strings.TrimSpace(strings.Join(cells, "")) != "" {
			break
		}
	}
	return true
}

func (s *sheet) next() (err error) {
	if s.rows.Next() {
		s.cells, err = s.rows.Columns()
		return err
	}
	if err := s.rows.Error(); err != nil {
		return err
	}
	return io.EOF
}

func (s *sheet) close() {
	if s.rows != nil {
		_ = s.rows.Close()
	}
	if s.book != nil {
		_ = s.book.Close()
	}
}
