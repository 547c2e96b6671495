package thesaurus

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/table"
)

const (
	maxWorkbookMegabytes = 200
	headingSearch        = 20 // how many rows may be a title and the headings
)

// sheet is a table whose headings have been found.
type sheet struct {
	file
	columns
	heading table.Row
	notes   []msg.Message
}

func (r *reading) readTable(f file) error {
	s := &sheet{file: f}
	if err := s.findHeadings(); err != nil {
		return err
	}
	var err error
	if s.hasCoordinates() {
		err = r.readGazetteer(s)
	} else {
		err = r.readEntries(s.eachEntry)
	}
	if unread := s.leftOut(s.heading); len(unread) > 0 && !s.isOrdnanceSurvey() {
		const listed = 300
		names := dc.Excerpt(dc.OneLine(strings.Join(unread, ", ")), listed)
		r.note(msg.New("thesaurus.unread-columns", msg.Args{Name: f.name, Text: names}))
	}
	r.note(s.notes...)
	return err
}

func (s *sheet) rows() iter.Seq2[table.Row, error] {
	options := table.Options{Score: func(rows []table.Row) int {
		_, score := likeliestHeading(rows)
		return score
	}}
	return options.Read(s.name, s.open(), maxWorkbookMegabytes)
}

// likeliestHeading returns the first row that names a column of terms, and how many of its headings are known.
// A title can be a lone word such as "Terms", so it yields to a row with several headings.
func likeliestHeading(rows []table.Row) (heading table.Row, score int) {
	const titleRows = 3 // below them, a lone word such as "Irish" is a term of a list that has no heading
	for i, row := range rows {
		known := columnsOf(row)
		switch {
		case !known.has(asPreferred):
		case len(known) > 1:
			return row, len(known)
		case score == 0 && i <= titleRows:
			heading, score = row, 1
		}
	}
	return heading, score
}

func (s *sheet) findHeadings() error {
	var first []table.Row
	var fault error
	for row, err := range s.rows() {
		fault = err
		if err != nil || len(first) == headingSearch {
			break
		}
		row.Cells = slices.Clone(row.Cells)
		first = append(first, row)
	}
	heading, score := likeliestHeading(first)
	switch {
	case score > 0:
		s.heading = heading
		s.columns = columnsOf(heading).usable(heading)
		return nil
	case fault != nil:
		return fault
	case len(first) == 0:
		return msg.New("thesaurus.empty", msg.Args{Name: s.name})
	}
	return position{s.name, first[0].Line}.message("thesaurus.no-headings", strings.Join(first[0].Cells, ", "))
}

// eachRow gives take the rows under the headings that have a term, each with its labels, notes, links and URI.
func (s *sheet) eachRow(take func(table.Row, entry) error) error {
	s.notes = nil
	var nameless, above tally
	for row, err := range s.rows() {
		if err != nil {
			return err
		}
		s.notes = append(s.notes, row.Notes[:min(len(row.Notes), maxNotes-len(s.notes))]...)
		at := position{s.name, row.Line}
		if row.Number < s.heading.Number {
			above.add("thesaurus.above-headings", at, strings.Join(row.Cells, " "))
		}
		if row.Number <= s.heading.Number || len(row.Cells) > 1 && slices.Equal(row.Cells, s.heading.Cells) {
			continue
		}
		if len(row.Cells) > len(s.heading.Cells) {
			return at.message("thesaurus.wide-row", row.Cells[len(row.Cells)-1])
		}
		e, err := s.entry(row, at)
		switch {
		case err != nil:
		case len(e.Preferred) == 0:
			nameless.add("thesaurus.nameless", at, strings.Join(row.Cells, " "))
		default:
			err = take(row, e)
		}
		if err != nil {
			return err
		}
	}
	s.notes = slices.Concat(s.notes, above.notes(), nameless.notes())
	return nil
}

func (s *sheet) eachEntry(take func(entry) error) error {
	return s.eachRow(func(_ table.Row, e entry) error { return take(e) })
}

func (s *sheet) entry(row table.Row, at position) (entry, error) {
	e := entry{at: at, id: dc.OneLine(s.cell(row, asID)), translated: s.has(asLanguage)}
	address := s.cell(row, asURI)
	e.URI = uriOf(cmp.Or(address, e.id))
	if address != "" && e.URI == "" {
		return e, at.message("thesaurus.bad-address", address)
	}
	named := s.cell(row, asLanguage)
	rowLang := cmp.Or(languageOf(named), named)
	if _, err := language.Parse(rowLang); named != "" && err != nil {
		return e, at.message("thesaurus.bad-language", named)
	}
	for _, c := range s.columns {
		cell, lang := table.UnescapeFormula(row.Cell(c.index)), cmp.Or(c.lang, rowLang)
		switch {
		case cell == "":
		case c.role == asUse:
			e.use = append(e.use, cell)
		case c.role == asOther:
			for _, label := range splitList(cell) {
				e.addText(asOther, label, lang)
			}
		default:
			e.addText(c.role, cell, lang)
			e.addLink(c.role, cell)
		}
	}
	return e, nil
}
