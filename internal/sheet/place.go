package sheet

import (
	"slices"

	"claru/internal/format"
	"claru/internal/msg"
)

// place returns where a row stands in the sheet's hierarchy, if it has one.
func (r *rowReader) place(cells []string) format.Place {
	// These columns keep their meaning also when someone sends them to a field.
	cell := func(f form) string {
		at := slices.IndexFunc(r.Columns, func(c Column) bool { return c.guessed.form == f })
		return itemAt(r.items(cells, at), 0)
	}
	named := cell(level)
	place := format.Place{Key: cell(rowKey), Parent: cell(parentKey), Level: format.LevelNamed(named)}
	if named != "" && place.Level == "" {
		r.notes.add("sheet.level", msg.Args{Text: excerpt(named)})
	}
	return place
}
