package sheet

import (
	"iter"
	"slices"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/table"
)

const (
	sheetName = "Clárú"

	narrow, wide = 14, 32 // the widths of columns
)

// grid is a layout's columns in their order.
type grid struct {
	columns []table.Column
	starts  map[place]int // the first column of each place
}

func (g *grid) add(at place, heading string, span int) {
	width := narrow
	if at.use == Values {
		width = wide
	}
	g.starts[at] = len(g.columns)
	g.columns = append(g.columns, table.Column{Heading: heading, Width: width})
	for range span - 1 {
		g.columns = append(g.columns, table.Column{Heading: heading + " " + string(Continued), Width: width})
	}
}

// Table lays out rows, which must be those that the layout was shown. An error is a [msg.Message].
func (l *Layout) Table(rows iter.Seq2[Row, error]) (table.Sheet, error) {
	g := l.grid()
	switch {
	case len(g.columns) > table.MaxColumns:
		return table.Sheet{}, msg.New("sheet.too-wide", msg.Args{Count: table.MaxColumns})
	case l.rows >= table.MaxRows:
		return table.Sheet{}, msg.New("sheet.too-long", msg.Args{Count: table.MaxRows - 1})
	}
	return table.Sheet{Name: sheetName, Columns: g.columns, Rows: func(yield func([]string, error) bool) {
		for row, err := range rows {
			if !yield(g.cells(row), err) {
				return
			}
		}
	}}, nil
}

func (l *Layout) grid() *grid {
	g := &grid{starts: map[place]int{}}
	addFacts := func(uses ...Use) {
		for _, use := range uses {
			g.add(place{use: use}, ownPrefix+string(use), l.spans[place{use: use}])
		}
	}
	addFacts(Number)
	for _, term := range l.sortedTerms() {
		label := l.label(term)
		for ordinal := 1; ordinal <= l.counts[term]; ordinal++ {
			at, heading := place{term, ordinal, Values}, valueHeading(label, ordinal, term)
			g.add(at, heading, l.spans[at])
			for _, use := range partUses {
				at.use = use
				if span := l.spans[at]; span > 0 {
					g.add(at, heading+" "+string(at.use), span)
				}
			}
		}
	}
	addFacts(Collection, Profile, Unavailable, ValueOrder, Revision, Created)
	return g
}

func (g *grid) cells(row Row) []string {
	cells := make([]string, len(g.columns))
	for at, text := range row.texts() {
		copy(cells[g.starts[at]:], cut(text))
	}
	inOrder := slices.IsSortedFunc(row.Record.Values, func(a, b dc.Value) int {
		return g.starts[place{a.Term, 1, Values}] - g.starts[place{b.Term, 1, Values}]
	})
	if !inOrder {
		copy(cells[g.starts[place{use: ValueOrder}]:], cut(row.order()))
	}
	return cells
}
