package editor

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/profile"
)

// fix checks the record again, so that it never applies a fix that was made for earlier text.
// It returns the row's field, after any others that the fix added to.
func (f *Form) fix(c FixRow) []*profile.Field {
	row, index := f.find(c.Row)
	if row == nil {
		return nil
	}
	f.Focus = row.FirstControl()
	position := slices.Index(f.FilledRows(), row)
	if position < 0 || c.Index < 0 {
		return []*profile.Field{row.Field}
	}
	for _, problem := range f.Profile.Check(f.Record(), f.Options.Options) {
		if problem.Position == position && problem.Code == c.Code && c.Index < len(problem.Fixes) {
			others := f.replace(row, index, problem.Fixes[c.Index].Values)
			return append(others, row.Field)
		}
	}
	return []*profile.Field{row.Field}
}

// replace puts values in the place of a row. It returns the other fields to which some of them went.
func (f *Form) replace(row *Row, index int, values []dc.Value) (others []*profile.Field) {
	if len(values) == 0 {
		f.remove(row, index)
		return nil
	}
	var rows []*Row
	for _, v := range values {
		if field := f.Profile.FieldOf(v.Term); field != row.Field {
			f.Focus = f.place(field, v).FirstControl()
			others = append(others, field)
		} else {
			rows = append(rows, rowOf(newKey(), field, v))
		}
	}
	if len(rows) > 0 {
		rows[0].Key = row.Key
	}
	if len(others) == 0 {
		f.Focus = rows[0].FirstControl()
	}
	f.rows[row.Field] = slices.Replace(f.rows[row.Field], index, index+1, rows...)
	return others
}
