package dctap

import (
	"cmp"
	"io"
	"path"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/table"
)

const (
	maxRows              = 1_000
	maxUnpackedMegabytes = 20
)

// Read makes a profile of a spreadsheet, and says what it assumed or left out. The profile's id comes from the name
// if one is given, and otherwise from the shape or the file's name. Every error is a [msg.Message].
func Read(filename string, r io.Reader, name string, isFormat func(string) bool) (*profile.Profile, []msg.Message, error) {
	statements, notes, err := readStatements(filename, r)
	if err != nil {
		return nil, nil, err
	}
	own, label, others := recordShape(statements)
	stem := strings.TrimSuffix(filename, path.Ext(filename))
	shape := localName(own[0].cells[shapeID])
	d := draft{ID: slug(cmp.Or(name, shape, stem)), Name: cmp.Or(name, label, shape, stem, filename)}
	if _, taken := profile.BuiltIn().Lookup(d.ID); taken {
		return nil, nil, msg.New("dctap.built-in", msg.Args{Text: d.ID})
	}
	for _, s := range own {
		if err := d.add(s); err != nil {
			return nil, nil, err
		}
	}
	p, err := d.load(isFormat)
	if len(others) > 0 {
		notes = append(notes, msg.New("dctap.other-shapes", msg.Args{Name: own[0].cells[shapeID], Detail: strings.Join(others, ", ")}))
	}
	if len(d.unrefined) > 0 {
		notes = append(notes, msg.New("dctap.refines-none", msg.Args{Detail: strings.Join(d.unrefined, ", ")}))
	}
	return p, notes, err
}

// readStatements returns the rows that have a propertyID, each with the shape that it belongs to.
func readStatements(filename string, r io.Reader) ([]statement, []msg.Message, error) {
	var sheet statementReader
	var notes []msg.Message
	for row, err := range table.Read(filename, r, maxUnpackedMegabytes) {
		if err != nil {
			return nil, nil, err
		}
		notes = append(notes, row.Notes...)
		if err := sheet.add(row); err != nil {
			return nil, nil, err
		}
	}
	switch {
	case sheet.places == nil:
		return nil, nil, msg.New("dctap.no-heading", msg.Args{})
	case len(sheet.statements) == 0:
		return nil, nil, sheet.previous.fault("dctap.no-rows", msg.Args{})
	}
	return sheet.statements, notes, nil
}

// statementReader collects the statements of a spreadsheet, row by row.
type statementReader struct {
	places     map[column]int // nil until the headings are found
	previous   statement      // a row that names no shape belongs to this one's
	statements []statement
	rows, size int
}

func (r *statementReader) add(row table.Row) (err error) {
	s := statement{line: row.Line, cells: map[column]string{}}
	for c, place := range r.places {
		s.cells[c], _ = dc.Clean(table.UnescapeFormula(row.Cell(place)))
		r.size += len(s.cells[c])
	}
	s.continueShape(r.previous)
	r.previous = s
	r.rows++
	switch {
	case r.rows > maxRows:
		return s.fault("dctap.long", msg.Args{Count: maxRows})
	case r.size > profile.MaxFileMegabytes<<20:
		return msg.New("profile-fault.large", msg.Args{Count: profile.MaxFileMegabytes})
	case r.places == nil:
		r.places, err = readHeadings(row)
	case fold(s.cells[propertyID]) == fold(string(propertyID)):
		// The headings are repeated, as on a printed page. The shape from before them continues.
		r.previous.cells = nil
		if len(r.statements) > 0 {
			r.previous = r.statements[len(r.statements)-1]
		}
	case s.cells[propertyID] != "":
		r.statements = append(r.statements, s)
	case s.cells[propertyLabel]+s.cells[mandatory]+s.cells[repeatable]+s.cells[constraint] != "":
		return s.fault("dctap.no-property", msg.Args{})
	}
	return err
}

// continueShape gives a row the shape of the row above, unless it names another.
func (s statement) continueShape(above statement) {
	if shape := s.cells[shapeID]; shape == "" || shape == above.cells[shapeID] {
		s.cells[shapeID] = above.cells[shapeID]
		s.cells[shapeLabel] = cmp.Or(s.cells[shapeLabel], above.cells[shapeLabel])
	}
}

// recordShape picks the shape that describes a record: the first that is not the value of another.
func recordShape(statements []statement) (own []statement, label string, others []string) {
	isValue := map[string]bool{}
	for _, s := range statements {
		if s.cells[valueShape] != "" && s.cells[valueShape] != s.cells[shapeID] {
			isValue[s.cells[valueShape]] = true
		}
	}
	first := slices.IndexFunc(statements, func(s statement) bool { return !isValue[s.cells[shapeID]] })
	chosen := statements[max(first, 0)].cells[shapeID]
	for _, s := range statements {
		if shape := s.cells[shapeID]; shape == chosen {
			own, label = append(own, s), cmp.Or(label, s.cells[shapeLabel])
		} else if !slices.Contains(others, shape) {
			others = append(others, shape)
		}
	}
	return own, label, others
}
