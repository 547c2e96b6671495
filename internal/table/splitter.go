package table

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"
)

var (
	errOpenQuote = errors.New("table: a quotation mark is not closed")
	errLongRow   = errors.New("table: the row is too long")
)

// splitter cuts text into rows and cells. encoding/csv is not used, because it must either refuse a cell such as
// 7" disc or let an unclosed quotation mark swallow the rest of the file.
type splitter struct {
	in        *bufio.Reader
	separator byte
	line      int
	quoteLine int // where the quotation that is being read began, or 0
	startCell func()
	strays    int // the cells so far with a quotation mark where a program would write none
}

// next returns the next byte, with every kind of line end as LF.
func (s *splitter) next() (byte, error) {
	b, err := s.in.ReadByte()
	switch {
	case err != nil:
		return 0, err
	case b == '\r':
		s.skip('\n')
		b = '\n'
	}
	if b == '\n' {
		s.line++
	}
	return b, nil
}

func (s *splitter) skip(b byte) bool {
	if ahead, _ := s.in.Peek(1); len(ahead) == 0 || ahead[0] != b {
		return false
	}
	_, _ = s.in.Discard(1)
	return true
}

func (s *splitter) row() ([]string, error) {
	if _, err := s.in.Peek(1); err != nil {
		return nil, err
	}
	var cells []string
	const cellBytes = 16 // what even an empty one takes
	for size := 0; size <= maxRowBytes; {
		s.startCell()
		cell, last, err := s.cell()
		cells = append(cells, cell)
		if last || err != nil {
			return cells, err
		}
		size += cellBytes + len(cell)
	}
	return nil, errLongRow
}

func (s *splitter) cell() (cell string, last bool, err error) {
	for s.skip(' ') {
	}
	if !s.skip('"') {
		cell, last, err = s.bare()
		if strings.Contains(cell, `"`) {
			s.strays++
		}
		return cell, last, err
	}
	s.quoteLine = s.line
	quoted, err := s.quoted()
	if err != nil {
		return "", true, err
	}
	s.quoteLine = 0
	rest, last, err := s.bare()
	if strings.TrimSpace(rest) == "" {
		return quoted, last, err
	}
	s.strays++
	if strings.Contains(quoted, "\n") { // what seemed to close it opens a cell of a later row
		return "", true, errOpenQuote
	}
	return `"` + quoted + `"` + rest, last, err
}

func (s *splitter) bare() (cell string, last bool, err error) {
	var text bytes.Buffer
	for {
		b, err := s.next()
		switch {
		case errors.Is(err, io.EOF):
			return text.String(), true, nil
		case err != nil, b == '\n', b == s.separator:
			return text.String(), b != s.separator, err
		}
		text.WriteByte(b)
	}
}

func (s *splitter) quoted() (string, error) {
	var text bytes.Buffer
	for {
		b, err := s.next()
		switch {
		case errors.Is(err, io.EOF):
			return "", errOpenQuote
		case err != nil, b == '"' && !s.skip('"'):
			return text.String(), err
		}
		text.WriteByte(b)
	}
}
