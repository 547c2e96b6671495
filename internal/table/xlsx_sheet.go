package table

import (
	"cmp"
	"errors"
	"math"
	"regexp"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
)

var errEnough = errors.New("table: no more rows are wanted")

// sheetReader turns a sheet's XML into the rows that it shows.
type sheetReader struct {
	book          *book
	out           *emitter
	merged, links sweep
	hidden        [MaxColumns]bool // the hidden columns that no note has reported yet
	rounded       [MaxColumns]bool // the columns in which a note has reported a rounded number
	mergeNoted    bool
	pastHeadings  bool // a row with several cells has been read

	line     int
	cells    []string
	size     int            // of the row so far
	formulas map[int]string // the addresses that the row's HYPERLINK formulas give, by column
}

func (s *sheetReader) read(t tab) error {
	s.formulas = map[int]string{}
	err := s.book.read(t.path, func(p *part) error {
		for name := range p.inside {
			switch {
			case name == "col" && p.flag("hidden"):
				for i := max(p.number("min"), 1); i <= min(p.number("max"), MaxColumns); i++ {
					s.hidden[i-1] = true
				}
			case name == "sheetData":
				return s.readRows(p)
			}
		}
		return errDamaged
	})
	if errors.Is(err, errEnough) {
		return nil
	}
	return err
}

func (s *sheetReader) readRows(p *part) error {
	for name := range p.inside {
		if name != "row" {
			continue
		}
		line, hidden := cmp.Or(p.number("r"), s.line+1), p.flag("hidden")
		if line <= s.line || line > math.MaxInt32 {
			return errDamaged
		}
		s.line, s.cells, s.size = line, nil, 0
		clear(s.formulas)
		if err := s.readCells(p); err != nil {
			return err
		}
		if err := s.finishRow(hidden); err != nil {
			return err
		}
	}
	return nil
}

func (s *sheetReader) readCells(p *part) error {
	column := -1
	for name := range p.inside {
		if name != "c" {
			continue
		}
		column++
		if ref := p.attr("r"); ref != "" {
			var ok bool
			column, _, ok = parseCell(ref)
			if !ok {
				return errDamaged
			}
		}
		if column >= MaxColumns {
			return errDamaged
		}
		text, err := s.show(column, readCell(p))
		if err != nil {
			return err
		}
		s.set(column, strings.TrimSpace(text))
		if s.size > maxRowBytes {
			return errLongRow
		}
	}
	return p.err
}

func (s *sheetReader) set(column int, text string) {
	if text == "" {
		return
	}
	if missing := column + 1 - len(s.cells); missing > 0 {
		s.cells = append(s.cells, make([]string, missing)...)
	}
	s.cells[column] = text
	s.size += len(text)
}

func (s *sheetReader) cell(column int) string { return Row{Cells: s.cells}.Cell(column) }

// storedCell is a cell as the file has it.
type storedCell struct {
	kind, value, formula string
	style                int
	hasValue, hasFormula bool
}

func readCell(p *part) storedCell {
	c := storedCell{kind: p.attr("t"), style: p.number("s")}
	for name := range p.inside {
		switch name {
		case "v":
			c.value = p.text()
			c.hasValue = c.value != "" || c.kind == "str"
		case "is":
			c.value, c.hasValue = p.richText(), true
		case "f":
			c.formula, c.hasFormula = p.text(), true
		}
	}
	return c
}

var linkFormula = regexp.MustCompile(`(?i)^=?HYPERLINK\(\s*(?:"([^"]*)"\s*[,;)])?`)

func (s *sheetReader) show(column int, c storedCell) (string, error) {
	switch link := linkFormula.FindStringSubmatch(c.formula); {
	case link == nil, strings.HasPrefix(link[1], "#"):
	case link[1] == "":
		s.note("table.worked-link", column, c.formula, "")
	default:
		s.formulas[column] = link[1]
		s.size += len(c.formula)
	}
	if !c.hasValue {
		if c.hasFormula {
			s.note("table.no-result", column, c.formula, "")
		}
		return "", nil
	}
	format := s.book.format(c.style)
	switch c.kind {
	case "s":
		i, err := strconv.Atoi(strings.TrimSpace(c.value))
		if err != nil {
			return "", errDamaged
		}
		text, err := s.book.strings.at(i)
		return format.text(text), err
	case "str":
		return format.text(unescapeUnits(c.value)), nil
	case "inlineStr":
		return format.text(c.value), nil
	case "b":
		return strings.ToUpper(strconv.FormatBool(c.value == "1" || c.value == "true")), nil
	case "e":
		s.note("table.error-cell", column, c.value, "")
		return "", nil
	}
	return s.showNumber(column, c, format), nil
}

func (s *sheetReader) showNumber(column int, c storedCell, format numberFormat) string {
	value, err := strconv.ParseFloat(strings.TrimSpace(c.value), 64)
	if c.kind == "d" {
		value, err = s.book.calendar.serial(c.value)
	}
	if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		return c.value
	}
	text, rounded := format.number(value, s.book.calendar)
	if rounded && !s.rounded[column] {
		s.rounded[column] = true
		s.note("table.rounded", column, text, general(value))
	}
	return text
}

func (s *sheetReader) finishRow(hidden bool) error {
	if err := errors.Join(s.merged.moveTo(s.line), s.links.moveTo(s.line)); err != nil {
		return err
	}
	filled := filledCells(s.cells)
	headings := !s.pastHeadings && filled > 1
	s.pastHeadings = s.pastHeadings || headings
	s.addLinks(headings)
	if len(s.cells) == 0 { // a row that only continues merged cells is no row of its own
		return nil
	}
	s.fillMerged(headings)
	if hidden {
		s.note("table.hidden-row", 0, strings.Join(s.cells[:min(len(s.cells), 3)], " "), "")
	}
	for column, text := range s.cells {
		if text != "" && s.hidden[column] {
			s.hidden[column] = false
			s.note("table.hidden-column", column, text, "")
		}
	}
	s.out.count = s.line - 1
	more, err := s.out.emit(s.line, s.cells)
	if !more {
		return cmp.Or(err, errEnough)
	}
	return nil
}

func (s *sheetReader) addLinks(headings bool) {
	for column := 0; len(s.formulas) > 0; column++ {
		if address, linked := s.formulas[column]; linked {
			s.link(column, address, headings)
			delete(s.formulas, column)
		}
	}
	for _, a := range s.links.active {
		for column := a.left; column <= a.right && s.size <= maxRowBytes; column++ {
			if s.cell(column) != "" {
				s.link(column, a.text, headings)
			}
		}
	}
}

func (s *sheetReader) link(column int, address string, heading bool) {
	switch text := s.cell(column); {
	case text == "":
		s.set(column, address)
	case bareAddress(text) == bareAddress(address), strings.Contains(text, address):
	case heading, namesLinkedFile(text, address): // an address would keep either from being recognised
		s.note("table.link-aside", column, text, address)
	default:
		s.set(column, text+" ("+address+")")
		s.note("table.link", column, text, address)
	}
}

// fillMerged repeats a merged cell down its rows. Only a heading is repeated across, since a value belongs to one column.
func (s *sheetReader) fillMerged(headings bool) {
	for i := range s.merged.active {
		a := &s.merged.active[i]
		switch own := s.cell(a.left); {
		case a.top == s.line:
			a.text = own
		case a.text == "":
		case own != "" && own != a.text:
			s.note("table.covered", a.left, own, "")
		case !s.mergeNoted:
			s.mergeNoted = true
			s.note("table.merged", a.left, a.text, "")
		}
		s.set(a.left, a.text)
		for column := a.left + 1; headings && column <= a.right; column++ {
			s.set(column, cmp.Or(s.cell(column), a.text))
		}
	}
}

func (s *sheetReader) note(id string, column int, text, detail string) {
	const longestDetail = 2_000
	s.out.note(id, msg.Args{
		Line: s.line, Field: ColumnName(column),
		Text: strings.Clone(dc.Excerpt(text, quoteLength)), Detail: strings.Clone(dc.Excerpt(detail, longestDetail)),
	})
}

func filledCells(cells []string) (count int) {
	for _, cell := range cells {
		if cell != "" {
			count++
		}
	}
	return count
}
