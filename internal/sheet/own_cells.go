package sheet

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/msg"
)

// readOwn reads the columns that describe the whole record.
func (r *rowReader) readOwn(entry *Entry, cells []string) {
	for i, column := range r.Columns {
		if cells[i] != "" && entry.set(column.Use, cells[i]) != nil {
			r.notes.add("sheet.damaged", msg.Args{Field: r.columnName(i), Text: excerpt(cells[i])})
		}
	}
	entry.Record.Number = entry.Origin.Number
}

func (e *Entry) set(use Use, cell string) (err error) {
	switch use { //nolint:exhaustive // the other columns hold values
	case Number:
		e.Origin.Number, err = parseCount(cell)
	case Revision:
		e.Origin.Revision, err = parseCount(cell)
	case Created:
		e.Origin.Created, err = time.Parse(time.RFC3339Nano, cell)
	case Profile:
		e.Record.Profile = cell
	case Collection:
		e.Record.Collection = cell
	case Unavailable:
		e.Record.Unavailable = parseTerms(cell)
	case ValueOrder:
		e.Record.Values = reorder(e.Record.Values, parseTerms(cell))
	}
	return err
}

func parseCount(cell string) (int64, error) {
	count, err := strconv.ParseInt(cell, 10, 64)
	if err != nil || count < 0 {
		return 0, strconv.ErrSyntax
	}
	return count, nil
}

func setPart(v *dc.Value, use Use, cell string) {
	switch use { //nolint:exhaustive // only these are parts
	case Language:
		v.Lang = cell
	case Scheme:
		v.Scheme = cell
	case URI:
		v.URI = cell
	case Private: // any doubt keeps a value private
		v.Private = !slices.Contains([]string{"no", "n", "false", "0"}, strings.ToLower(cell))
	case Was:
		v.Was = dc.Term(cell)
	}
}

func parseTerms(cell string) (terms []dc.Term) {
	for _, part := range dcsv.Parse(cell) {
		if part.Value != "" {
			terms = append(terms, dc.Term(part.Value))
		}
	}
	return terms
}

// reorder puts values in the given order of terms. Any values left over come last.
func reorder(values []dc.Value, order []dc.Term) (ordered []dc.Value) {
	if len(values) > dc.MaxValues || len(order) > dc.MaxValues {
		return values
	}
	for _, term := range order {
		if i := slices.IndexFunc(values, func(v dc.Value) bool { return v.Term == term }); i >= 0 {
			ordered = append(ordered, values[i])
			values = slices.Delete(values, i, i+1)
		}
	}
	return append(ordered, values...)
}
