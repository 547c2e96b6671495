package sheet

import (
	"slices"
	"strings"

	"claru/internal/table"
)

// system is a program whose exports are known by their headings.
type system struct {
	Name       string
	Signs      [][]string
	Separators []string
	Lists      keys
	Empty      []string // what it writes for no value
	Headings   meanings
}

// systemOf returns the zero system for a sheet that is home-made.
func systemOf(m Mapping) system {
	lacks := func(sign string) bool {
		key, isStart := headingKey(sign), strings.HasSuffix(sign, "*")
		return !slices.ContainsFunc(m.Columns, func(c Column) bool {
			heading := headingKey(c.Heading)
			return heading == key || isStart && strings.HasPrefix(heading, key)
		})
	}
	for _, s := range known().Systems {
		if !m.Own && slices.ContainsFunc(s.Signs, func(signs []string) bool { return !slices.ContainsFunc(signs, lacks) }) {
			return s
		}
	}
	return system{}
}

// meaning returns what the heading means in this system, if that is special to it.
func (s system) meaning(heading string) (Column, bool) {
	column, special := s.Headings[headingKey(ordinal.ReplaceAllString(heading, ""))]
	column.Heading = heading
	return column, special
}

// separate gives the system's separator to the columns that hold lists.
func (s system) separate(m *Mapping, rows []table.Row) {
	if len(s.Separators) == 0 {
		return
	}
	seen := slices.IndexFunc(s.Separators, func(separator string) bool {
		return slices.ContainsFunc(rows, func(row table.Row) bool { return strings.Contains(strings.Join(row.Cells, " "), separator) })
	})
	for i, column := range m.Columns {
		if column.Separator == "" && (len(s.Lists) == 0 || s.Lists.has(column.Heading)) {
			m.Columns[i].Separator = s.Separators[max(seen, 0)]
		}
	}
}
