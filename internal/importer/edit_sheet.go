package importer

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/publicity"
	"claru/internal/sheet"
)

// withWhatSheetLacks keeps a deleted column from being taken for an emptied one.
func (p *planner) withWhatSheetLacks(row, exported dc.Record, columns sheet.Mapping) dc.Record {
	row.Published = exported.Published
	if !columns.Has(sheet.Collection) {
		row.Collection = exported.Collection
	}
	if !columns.Has(sheet.Unavailable) {
		row.Unavailable = exported.Unavailable
	}
	own := p.ProfileOf(row)
	was, now := own.ByField(exported), own.ByField(row)
	row.Values = nil
	for _, field := range own.AllFields() {
		values := now[field]
		for i := range values {
			keepParts(&values[i], was[field], columns)
		}
		for i, v := range was[field] {
			if !columns.Covers(v.Term) {
				values = slices.Insert(values, min(i, len(values)), v)
			}
		}
		row.Values = append(row.Values, values...)
	}
	return row
}

// keepParts gives a value the parts that it had, and for which the sheet has no column.
// One that was reworded stays private if any like it was, but its link may no longer be true.
func keepParts(v *dc.Value, earlier []dc.Value, columns sheet.Mapping) {
	lacks := func(part sheet.Use) bool {
		return !slices.ContainsFunc(columns.Columns, func(c sheet.Column) bool { return c.Use == part && columns.Columns[c.Of].Term == v.Term })
	}
	i := slices.IndexFunc(earlier, func(was dc.Value) bool { return was.Term == v.Term && was.Text == v.Text })
	was := dc.Value{Private: slices.ContainsFunc(earlier, func(was dc.Value) bool { return was.Term == v.Term && was.Private })}
	if i >= 0 {
		was = earlier[i]
	}
	keep := func(part sheet.Use, now *string, before string) {
		if *now == "" && before != "" && lacks(part) {
			*now = before
		}
	}
	keep(sheet.Language, &v.Lang, was.Lang)
	keep(sheet.Scheme, &v.Scheme, was.Scheme)
	keep(sheet.URI, &v.URI, was.URI)
	keep(sheet.Was, (*string)(&v.Was), string(was.Was))
	v.File = was.File
	isCorrected := func(was dc.Value) bool {
		return was.File != "" && was.Term == v.Term && publicity.Resembles(was.Text, v.Text)
	}
	if corrected := slices.IndexFunc(earlier, isCorrected); i < 0 && corrected >= 0 {
		v.File = earlier[corrected].File
	}
	v.Private = v.Private || was.Private && lacks(sheet.Private)
}
