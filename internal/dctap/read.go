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

// readStatements returns the rows that have a propertyID, each with the shape that it continues.
func readStatements(filename string, r io.Reader) (statements []statement, notes []msg.Message, err error) {
	var places map[column]int
	var last statement
	rows, size := 0, 0
	for row, err := range table.Read(filename, r, maxUnpackedMegabytes) {
		if err != nil {
			return nil, nil, err
		}
		notes = append(notes, row.Notes...)
		s := statement{line: row.Line, cells: map[column]string{}}
		for c, place := range places {
			s.cells[c], _ = dc.Clean(table.Unshield(row.Cell(place)))
			size += len(s.cells[c])
		}
		if shape := s.cells[shapeID]; shape == "" || shape == last.cells[shapeID] {
			s.cells[shapeID], s.cells[shapeLabel] = last.cells[shapeID], cmp.Or(s.cells[shapeLabel], last.cells[shapeLabel])
		}
		switch last, rows = s, rows+1; {
		case rows > maxRows:
			err = s.fault("dctap.long", msg.Args{Count: maxRows})
		case size > profile.MaxFileMegabytes<<20:
			err = msg.New("profile-fault.large", msg.Args{Count: profile.MaxFileMegabytes})
		case places == nil:
			places, err = readHeadings(row)
		case fold(s.cells[propertyID]) == fold(string(propertyID)): // the headings again, as on a printed page
			last.cells = nil
			if len(statements) > 0 {
				last = statements[len(statements)-1]
			}
		case s.cells[propertyID] != "":
			statements = append(statements, s)
		case s.cells[propertyLabel]+s.cells[mandatory]+s.cells[repeatable]+s.cells[constraint] != "":
			err = s.fault("dctap.no-property", msg.Args{})
		}
		if err != nil {
			return nil, nil, err
		}
	}
	switch {
	case places == nil:
		return nil, nil, msg.New("dctap.no-heading", msg.Args{})
	case len(statements) == 0:
		return nil, nil, last.fault("dctap.no-rows", msg.Args{})
	}
	return statements, notes, nil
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
