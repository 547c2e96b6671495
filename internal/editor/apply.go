package editor

import (
	"slices"

	"claru/internal/citation"
	"claru/internal/profile"
)

// ButtonID returns the id of a row's button for the verb.
func (r *Row) ButtonID(verb Verb) string { return r.ID(Control(verb)) }

// Apply is [Form.Do] for a command that is still encoded.
func (f *Form) Apply(a Action) []*profile.Field { return f.Do(a.command()) }

// Do carries out a command on the rows or the files, moves the focus, and returns the fields that changed.
// It ignores a command whose row or file has gone, and those that the server carries out.
func (f *Form) Do(command Command) []*profile.Field {
	switch c := command.(type) {
	case AddRow:
		return f.changeField(c.Field, func(field *profile.Field) *Row { return f.appendRow(field, field.Builder(c.Builder)) })
	case MarkNotKnown:
		return f.changeField(c.Field, f.markNotKnown)
	case AddCitation:
		return f.changeField(c.Field, func(field *profile.Field) *Row { return f.addCitation(field, c.Style) })
	case ChangeRow:
		return f.changeRow(c)
	case FixRow:
		return f.fix(c)
	case ChooseOffer:
		return f.choose(c)
	case AddPlace:
		return f.addPlace(c)
	case RestoreLink:
		return f.relink(c)
	case ChangeFile:
		return f.changeFile(c)
	case TakeFromFile:
		return f.takeFromFile(c)
	case Verb:
		if c == RemoveLeftBehind {
			return f.removeLeftBehind()
		}
	}
	return nil
}

// changeField focuses the row that change returns. Nothing can be added to the field for unknown terms.
func (f *Form) changeField(id string, change func(*profile.Field) *Row) []*profile.Field {
	field := f.Profile.Field(id)
	if field.IsOther() {
		return nil
	}
	f.Focus = change(field).FirstControl()
	return []*profile.Field{field}
}

func (f *Form) appendRow(field *profile.Field, builder *profile.Builder) *Row {
	row := f.BlankRow(newKey(), field, builder)
	f.rows[field] = append(f.rows[field], row)
	return row
}

// rowToFill returns the field's first blank row, and adds one if there is none.
func (f *Form) rowToFill(field *profile.Field) *Row {
	if i := f.firstBlank(field); i >= 0 {
		return f.rows[field][i]
	}
	return f.appendRow(field, nil)
}

// markNotKnown adds nothing when the button is pressed a second time.
func (f *Form) markNotKnown(field *profile.Field) *Row {
	if i := slices.IndexFunc(f.rows[field], func(r *Row) bool { return !r.Removed && r.Value.Text == field.Unknown }); i >= 0 {
		return f.rows[field][i]
	}
	row := f.rowToFill(field)
	row.Value.Text = field.Unknown
	return row
}

func (f *Form) addCitation(field *profile.Field, style citation.Style) *Row {
	row := f.rowToFill(field)
	if slices.Contains(citation.Styles(), style) {
		row.Value.Text = citation.Write(style, f.Record())
	}
	return row
}

func (f *Form) changeRow(c ChangeRow) []*profile.Field {
	row, index := f.find(c.Row)
	if row == nil || c.Verb == Reshape && !row.reshaped {
		return nil
	}
	f.Focus = row.FirstControl()
	switch c.Verb {
	case MoveUp, MoveDown:
		f.move(row, index, c.Verb)
	case Remove:
		f.remove(row, index)
	case Undo:
		row.Removed = false
	case Expand:
		row.expanded, f.Focus = true, row.ID(URIControl)
	case ResetDate:
		row.Value.Text, row.Value.Scheme = row.Text(), ""
	case MakePrivate:
		row.Value.Private = true
	case AddPoint:
		f.addPoint(row, index)
	default:
	}
	return []*profile.Field{row.Field}
}

func (f *Form) move(row *Row, index int, verb Verb) {
	rows, step := f.rows[row.Field], 1
	if verb == MoveUp {
		step = -1
	}
	if other := neighbour(rows, index, step); other >= 0 {
		rows[index], rows[other] = rows[other], rows[index]
	}
	f.Focus = row.ButtonID(verb)
}

// remove drops a blank row at once, and keeps a filled one for Undo. The focus goes to a neighbouring row.
func (f *Form) remove(row *Row, index int) {
	rows := f.rows[row.Field]
	f.Focus = row.ButtonID(Undo)
	for _, step := range []int{-1, 1} {
		if other := neighbour(rows, index, step); other >= 0 {
			f.Focus = rows[other].FirstControl()
		}
	}
	row.Removed = true
	if row.Value.Blank() {
		f.rows[row.Field] = slices.Delete(rows, index, index+1)
		if f.Focus == row.ButtonID(Undo) {
			f.Focus = f.addButtonID(row.Field)
		}
	}
}

// addButtonID returns the id of the visible button that gives a field a row.
func (f *Form) addButtonID(field *profile.Field) string {
	if len(f.rows[field]) == 0 {
		return "show-" + field.ID
	}
	return "add-" + field.ID
}

// neighbour returns the index of the nearest row in one direction that has not been removed, or -1.
func neighbour(rows []*Row, index, step int) int {
	for i := index + step; i >= 0 && i < len(rows); i += step {
		if !rows[i].Removed {
			return i
		}
	}
	return -1
}
