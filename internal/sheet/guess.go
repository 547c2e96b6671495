package sheet

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/table"
)

// guess maps a row as if it were the headings.
func (n headingNames) guess(headings []string) Mapping {
	m := Mapping{Columns: make([]Column, len(headings))}
	for i, heading := range headings {
		m.Columns[i].Heading, _ = dc.Clean(table.UnescapeText(heading))
	}
	n.readOwn(&m)
	source := systemOf(m)
	for i, column := range m.Columns {
		if special, found := source.meaning(column.Heading); found {
			m.Columns[i] = special
		} else if column.Use == Unknown {
			m.Columns[i] = n.read(column.Heading)
		}
	}
	m.ignoreContentDMColumns()
	n.readDSpace(&m)
	return m
}

func (m Mapping) recognised() (count int) {
	for _, column := range m.Columns {
		if column.Use != Unknown {
			count++
		}
	}
	return count
}

var (
	contentDMColumn = regexp.MustCompile(`^(contentdm|cdm)`)
	// contentDMNeighbours are also CONTENTdm's own when they stand beside its columns. Their dates describe its record, not the object.
	contentDMNeighbours = []string{"oclcnumber", "datecreated", "datemodified", "referenceurl"}
)

func (m Mapping) ignoreContentDMColumns() {
	var block []string // the system's columns, from the right, up to this one
	for i, column := range slices.Backward(m.Columns) {
		key := headingKey(column.Heading)
		beside := len(block) > 0 && slices.Contains(contentDMNeighbours, key) && !slices.Contains(block, key)
		if column.Use == Unknown && contentDMColumn.MatchString(key) || beside {
			m.Columns[i] = Column{Heading: column.Heading, Use: Ignored}
			block = append(block, key)
		} else {
			block = nil
		}
	}
}

var dspaceHeading = regexp.MustCompile(`(?i)^(dc|dcterms)\.`)

// readDSpace adapts the mapping to a DSpace export, which separates values with || and has id, collection and action columns.
func (n headingNames) readDSpace(m *Mapping) {
	if m.Own || !slices.ContainsFunc(m.Columns, func(c Column) bool { return dspaceHeading.MatchString(c.Heading) }) {
		return
	}
	for i, column := range m.Columns {
		switch strings.ToLower(column.Heading) {
		case "id", "collection", "action":
			m.Columns[i] = Column{Heading: column.Heading, Use: Ignored}
		default:
			m.Columns[i].Separator = "||"
		}
	}
	if owner, found := n.profiles.Owner("dspace", false); found {
		m.Profile = owner.ID
	}
}

// widen gives a column to the cells that have no heading. R numbers its rows in a first column that has none.
func (m *Mapping) widen(rows []table.Row) {
	widest, numbered := len(m.Columns), !m.Own && m.Columns[0].Term != dc.Identifier && m.Columns[0].Use != Unknown
	for i, row := range rows {
		widest = max(widest, len(row.Cells))
		numbered = numbered && row.Cells[0] == strconv.Itoa(i+1)
	}
	if numbered && widest == len(m.Columns)+1 {
		m.Columns = slices.Insert(m.Columns, 0, Column{Use: Ignored})
	}
	m.Columns = append(m.Columns, make([]Column, widest-len(m.Columns))...)
}
