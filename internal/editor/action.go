package editor

import (
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/profile"
)

// Verb says what a button does.
type Verb string

// The verbs that change rows. Their target is a field's id or a row's key.
const (
	Add       Verb = "add" // its detail may name a builder
	NotKnown  Verb = "not-known"
	MoveUp    Verb = "up"
	MoveDown  Verb = "down"
	Remove    Verb = "remove"
	Undo      Verb = "undo"
	Expand    Verb = "expand"
	ResetDate Verb = "reset-date"
	ApplyFix  Verb = "fix"     // its detail is given by [FixDetail]
	Reshape   Verb = "reshape" // asks for a row again if what was pasted belongs in other boxes
)

// The verbs that concern the whole form, which the server carries out.
const (
	Save          Verb = "save"
	SaveAndAdd    Verb = "save-and-add"
	SaveAndCopy   Verb = "save-and-copy"
	SaveAsNew     Verb = "save-as-new"
	SaveOver      Verb = "save-over" // its target is the number of the record that this form created
	Download      Verb = "download"  // its target is a format
	SwitchProfile Verb = "profile"
	DiscardDraft  Verb = "discard" // its target is another form's token
)

// Action is the value of a submit button.
type Action struct {
	Verb   Verb
	Target string
	Detail string
}

// ParseAction reads what [Action.String] wrote.
func ParseAction(text string) Action {
	verb, rest, _ := strings.Cut(text, ":")
	target, detail, _ := strings.Cut(rest, ":")
	return Action{Verb(verb), target, detail}
}

func (a Action) String() string {
	return strings.TrimRight(string(a.Verb)+":"+a.Target+":"+a.Detail, ":")
}

// ButtonID returns the id of a row's button for the verb.
func (r *Row) ButtonID(verb Verb) string { return r.ID(Control(verb)) }

// FixDetail names one fix of a problem.
func FixDetail(problem dc.Problem, index int) string { return problem.Code + ":" + strconv.Itoa(index) }

// Apply carries out an action on the rows, moves the focus, and returns the field that changed, if any.
// A button that was pressed too late to mean anything does nothing.
func (f *Form) Apply(a Action) *profile.Field {
	if a.Verb == Add || a.Verb == NotKnown {
		return f.applyToField(a)
	}
	row, index := f.find(a.Target)
	if row == nil || a.Verb == Reshape && !row.Reshaped {
		return nil
	}
	f.Focus = row.FirstControl()
	switch a.Verb {
	case MoveUp, MoveDown:
		f.move(row, index, a.Verb)
	case Remove:
		f.remove(row, index)
	case Undo:
		row.Removed = false
	case Expand:
		row.Expanded, f.Focus = true, row.ID(URIControl)
	case ResetDate:
		row.Value.Text, row.Value.Scheme = row.Text(), ""
	case ApplyFix:
		f.fix(row, index, a.Detail)
	default:
	}
	return row.Field
}

func (f *Form) applyToField(a Action) *profile.Field {
	field := f.Profile.Field(a.Target)
	if field.IsOther() {
		return nil
	}
	blank := slices.IndexFunc(f.rows[field], func(r *Row) bool { return !r.Removed && r.Value.Blank() })
	if a.Verb == Add || blank < 0 {
		blank = len(f.rows[field])
		f.rows[field] = append(f.rows[field], f.BlankRow(newKey(), field, field.Builder(a.Detail)))
	}
	row := f.rows[field][blank]
	if a.Verb == NotKnown {
		row.Value.Text = field.Unknown
	}
	f.Focus = row.FirstControl()
	return field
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

// remove drops a blank row at once, and keeps a filled one for Undo. The focus lands beside the gap.
func (f *Form) remove(row *Row, index int) {
	rows := f.rows[row.Field]
	f.Focus = row.ButtonID(Undo)
	for _, step := range []int{-1, 1} {
		if other := neighbour(rows, index, step); other >= 0 {
			f.Focus = rows[other].FirstControl()
		}
	}
	if row.Removed = true; row.Value.Blank() {
		f.rows[row.Field] = slices.Delete(rows, index, index+1)
		if f.Focus == row.ButtonID(Undo) {
			f.Focus = f.AddButtonID(row.Field)
		}
	}
}

// AddButtonID returns the id of the visible button that gives a field a row.
func (f *Form) AddButtonID(field *profile.Field) string {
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

// fix checks the record again, so that it never applies a fix that was made for earlier text.
func (f *Form) fix(row *Row, index int, detail string) {
	position := slices.Index(f.FilledRows(), row)
	for _, problem := range f.Profile.Check(f.Record(), profile.Options{WidenYears: f.Options.WidenYears}) {
		for i, fix := range problem.Fixes {
			if position >= 0 && problem.Position == position && FixDetail(problem, i) == detail {
				f.replace(row, index, fix.Values)
				return
			}
		}
	}
}

func (f *Form) replace(row *Row, index int, values []dc.Value) {
	if len(values) == 0 {
		f.remove(row, index)
		return
	}
	rows := []*Row{rowOf(row.Key, row.Field, values[0])}
	for _, v := range values[1:] {
		rows = append(rows, rowOf(newKey(), row.Field, v))
	}
	f.rows[row.Field] = slices.Replace(f.rows[row.Field], index, index+1, rows...)
	f.Focus = rows[0].FirstControl()
}
