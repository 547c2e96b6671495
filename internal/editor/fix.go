package editor

import (
	"slices"
	"strconv"

	"claru/internal/dc"
	"claru/internal/profile"
)

// FixDetail names one fix of a problem.
func FixDetail(problem dc.Problem, index int) string { return problem.Code + ":" + strconv.Itoa(index) }

// fix checks the record again, so that it never applies a fix that was made for earlier text.
// It returns the other fields that it added to.
func (f *Form) fix(row *Row, index int, detail string) []*profile.Field {
	position := slices.Index(f.FilledRows(), row)
	for _, problem := range f.Profile.Check(f.Record(), f.Options.Options) {
		for i, fix := range problem.Fixes {
			if position >= 0 && problem.Position == position && FixDetail(problem, i) == detail {
				return f.replace(row, index, fix.Values)
			}
		}
	}
	return nil
}

func (f *Form) replace(row *Row, index int, values []dc.Value) (others []*profile.Field) {
	if len(values) == 0 {
		f.remove(row, index)
		return nil
	}
	var rows []*Row
	for _, v := range values {
		if field := f.Profile.FieldOf(v.Term); field != row.Field {
			f.Focus, others = f.place(field, v).FirstControl(), append(others, field)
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
