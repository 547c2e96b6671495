package sheet

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/table"
)

// rowReader makes records of the rows below the headings.
type rowReader struct {
	Mapping
	headings  []string
	parts     map[int][]int // the columns that add to each column of values
	reported  map[int]bool  // the columns that a note has reported as left out
	settled   map[int]bool  // the columns in which a note has reported a settled date
	system    system
	forms     map[form]int // the first column of each
	span      spanColumns
	questions map[int]question
	order     Order
	omit      []int
	notes     notes
}

func newRowReader(sheet *Reader) *rowReader {
	r := &rowReader{
		Mapping: sheet.Mapping, headings: sheet.headings.Cells,
		order: sheet.options.Order, omit: sheet.options.Omit, settled: map[int]bool{},
		parts: map[int][]int{}, reported: map[int]bool{}, notes: notes{name: sheet.name},
	}
	r.Columns = slices.Clone(r.Columns)
	for i, column := range r.Columns {
		switch {
		case !r.usable(i):
			r.Columns[i].Use = Unknown
		case slices.Contains(partUses, column.Use):
			r.parts[column.Of] = append(r.parts[column.Of], i)
		}
	}
	r.system, r.forms, r.span, r.questions = systemOf(r.Mapping), firstColumns(r.Columns), spanOf(r.Columns), questionsOf(r.Columns)
	for _, row := range sheet.above {
		r.begin(row)
		r.notes.add("sheet.above", msg.Args{Text: excerpt(row.Cells...)})
	}
	r.begin(sheet.headings)
	return r
}

// usable checks a column of the mapping, since the caller may have changed it.
func (r *rowReader) usable(i int) bool {
	switch column := r.Columns[i]; {
	case column.Use == Values:
		term, _ := dc.Clean(string(column.Term))
		return term != ""
	case column.Use.addsToAnother():
		return 0 <= column.Of && column.Of < len(r.Columns) && (column.Use == Continued || r.Columns[column.Of].Use == Values)
	default:
		return column.Use.Own() || slices.Contains([]Use{Ignored, FileNames, Latitude, Longitude}, column.Use)
	}
}

func (r *rowReader) begin(row table.Row) {
	r.notes.line, r.notes.row = row.Line, row.Number
	r.notes.made = append(r.notes.made, row.Notes...)
}

// read returns nil for a row that describes nothing.
func (r *rowReader) read(row table.Row) (*Entry, error) {
	r.begin(row)
	if slices.Contains(r.omit, row.Number) {
		r.notes.add("sheet.omitted", msg.Args{Text: excerpt(row.Cells...)})
		return nil, nil //nolint:nilnil // no record, and no fault
	}
	if len(row.Cells) > 1 && slices.Equal(row.Cells, r.headings) {
		r.notes.add("sheet.headings-again", msg.Args{})
		return nil, nil //nolint:nilnil // no record, and no fault
	}
	cells := r.cells(row)
	entry := &Entry{Row: row.Number, Entry: format.Entry{Format: format.CSV, Line: row.Line, Record: dc.Record{Profile: r.Profile}}}
	var point dcsv.Parts
	for i, column := range r.Columns {
		switch cell := cells[i]; {
		case column.Use == Values:
			entry.Record.Values = append(entry.Record.Values, r.columnValues(cells, i)...)
		case cell == "", column.form() != plain:
		case column.Use == FileNames:
			entry.Files = append(entry.Files, Split(cell, column.Separator)...)
		case column.Use == Latitude && point.Get("north") == "":
			point = point.With("north", degrees(cell))
		case column.Use == Longitude && point.Get("east") == "":
			point = point.With("east", degrees(cell))
		case !column.Use.Own():
			r.leaveOut(i, cell)
		}
	}
	if point != nil {
		entry.Record.Values = append(entry.Record.Values, dc.Value{Term: dc.Spatial, Text: point.String(), Scheme: "Point"})
	}
	r.complete(&entry.Record, cells)
	r.readOwn(entry, cells)
	if len(entry.Record.Values) == 0 && len(entry.Files) == 0 && entry.Origin.Number == 0 && len(entry.Record.Unavailable) == 0 {
		r.notes.add("sheet.nothing", msg.Args{Text: excerpt(row.Cells...)})
		return nil, nil //nolint:nilnil // no record, and no fault
	}
	if r.looksLikeTotals(row, entry.Record) {
		r.notes.add("sheet.totals", msg.Args{Text: excerpt(row.Cells...)})
	}
	entry.Place = r.place(cells)
	entry.Notes = r.notes.take()
	return entry, r.checkLimits(entry.Record)
}

// cells returns a clean text for each column, whole again if it was continued.
func (r *rowReader) cells(row table.Row) []string {
	cells := make([]string, len(r.Columns))
	for i, cell := range row.Cells {
		if r.Own {
			cell = table.UnescapeText(cell)
		}
		switch {
		case cell == "":
		case i >= len(cells):
			r.notes.add("sheet.beyond", msg.Args{Field: table.ColumnName(i), Text: excerpt(cell)})
		default:
			cells[i] = cell
		}
	}
	for i, column := range r.Columns {
		if rest := cells[i]; column.Use == Continued && rest != "" {
			cells[i], cells[column.Of] = "", rejoin(cells[column.Of], rest)
		}
	}
	for i, cell := range cells {
		if cell == "" {
			continue
		}
		var repaired bool
		cells[i], repaired = dc.Clean(cell)
		if repaired {
			r.notes.add("read-note.control", msg.Args{Field: r.columnName(i)})
		}
	}
	return cells
}

func (r *rowReader) values(cells []string, at int) (values []dc.Value) {
	column := r.Columns[at]
	v := dc.Value{Term: column.Term, Lang: column.Lang, Scheme: column.Scheme}
	for _, i := range r.parts[at] {
		if cells[i] != "" {
			setPart(&v, r.Columns[i].Use, cells[i])
		}
	}
	texts := Split(cells[at], column.Separator)
	if len(texts) == 0 && v.URI != "" {
		texts = []string{""}
	}
	for _, text := range texts {
		if slices.Contains(r.system.Empty, text) {
			continue
		}
		if column.form() == wrapped {
			text = unwrap(text)
		}
		v.Text = r.settle(at, text)
		cleaned, _ := v.Clean()
		values = append(values, cleaned)
	}
	for _, i := range r.parts[at] {
		if len(values) == 0 && cells[i] != "" {
			r.notes.add("sheet.no-value", msg.Args{Field: r.columnName(i), Text: excerpt(cells[i])})
		}
	}
	return values
}

var plainDecimal = strings.NewReplacer(",", ".", "−", "-")

// degrees mends a decimal comma or a typographic minus. What is still no number stays as it is, for checking to find.
func degrees(cell string) string {
	plain := plainDecimal.Replace(cell)
	if _, err := strconv.ParseFloat(plain, 64); err != nil {
		return cell
	}
	return plain
}

func (r *rowReader) leaveOut(column int, cell string) {
	if r.reported[column] {
		return
	}
	r.reported[column] = true
	id := "sheet.ignored"
	if r.Columns[column].Use == Unknown {
		id = "sheet.unknown"
	}
	r.notes.add(id, msg.Args{Field: r.columnName(column), Text: excerpt(cell)})
}

func (r *rowReader) columnName(column int) string {
	return cmp.Or(strings.TrimSpace(excerpt(r.Columns[column].Heading)), table.ColumnName(column))
}

func (r *rowReader) checkLimits(record dc.Record) error {
	if len(record.Values) > dc.MaxValues || len(record.Unavailable) > dc.MaxValues {
		return r.notes.message("read-error.too-many-values", msg.Args{Count: dc.MaxValues})
	}
	if slices.ContainsFunc(record.Values, func(v dc.Value) bool { return v.Length() > dc.MaxValueLength }) {
		return r.notes.message("read-error.too-long", msg.Args{Count: dc.MaxValueLength})
	}
	return nil
}
