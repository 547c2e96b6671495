package editor

import (
	"slices"
	"strings"

	"claru/internal/citation"
	"claru/internal/profile"
)

// Verb says what a button does.
type Verb string

// The verbs that change rows. Their target is a field's id or a row's key.
const (
	Add       Verb = "add" // its detail may name a builder
	NotKnown  Verb = "not-known"
	Cite      Verb = "cite" // its detail is a style of citation
	MoveUp    Verb = "up"
	MoveDown  Verb = "down"
	Remove    Verb = "remove"
	Undo      Verb = "undo"
	Expand    Verb = "expand"
	ResetDate Verb = "reset-date"
	ApplyFix  Verb = "fix"     // its detail is given by [FixDetail]
	Reshape   Verb = "reshape" // asks for a row again if what was pasted belongs in other boxes
	Choose    Verb = "choose"  // its detail is given by [Offer.Action]
	AddPoint  Verb = "add-point"
)

// The verbs that concern the whole form, which the server carries out.
const (
	Save             Verb = "save"
	SaveAndAdd       Verb = "save-and-add"
	SaveAndCopy      Verb = "save-and-copy"
	SaveAndOpen      Verb = "save-and-open"   // its target is the number of another record
	SaveAndRelate    Verb = "save-and-relate" // its target is the row whose record is to get the inverse
	SaveAsNew        Verb = "save-as-new"
	SaveOver         Verb = "save-over"  // its target is the number of the record that this form created
	Download         Verb = "download"   // its target is a format
	SwitchProfile    Verb = "profile"    // its target is a profile, and its detail may be [Confirmed]
	SwitchCollection Verb = "collection" // its target is a name, escaped as in a query
	LookUp           Verb = "look-up"    // its target is a row
	Stay             Verb = "stay"       // in the present profile
	DiscardDraft     Verb = "discard"    // its target is another form's token
)

// Confirmed says that the cataloguer has seen what an action would do.
const Confirmed = "confirmed"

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

// Apply carries out an action on the rows, moves the focus, and returns the fields that changed.
// A button that was pressed too late to mean anything does nothing.
func (f *Form) Apply(a Action) []*profile.Field {
	if a.Verb == Add || a.Verb == NotKnown || a.Verb == Cite {
		return f.applyToField(a)
	}
	if index := f.findFile(a.Target); index >= 0 {
		f.applyToFile(a, index)
		return nil
	}
	row, index := f.find(a.Target)
	if row == nil || a.Verb == Reshape && !row.reshaped {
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
		row.expanded, f.Focus = true, row.ID(URIControl)
	case ResetDate:
		row.Value.Text, row.Value.Scheme = row.Text(), ""
	case Choose:
		row.choose(a.Detail)
	case AddPoint:
		f.addPoint(row, index)
	case ApplyFix:
		return append(f.fix(row, index, a.Detail), row.Field)
	default:
	}
	return []*profile.Field{row.Field}
}

func (f *Form) applyToField(a Action) []*profile.Field {
	field := f.Profile.Field(a.Target)
	if field.IsOther() {
		return nil
	}
	index := -1
	if a.Verb == NotKnown { // a second press must not say it twice
		index = slices.IndexFunc(f.rows[field], func(r *Row) bool { return !r.Removed && r.Value.Text == field.Unknown })
	}
	if a.Verb != Add && index < 0 {
		index = f.firstBlank(field)
	}
	if index < 0 {
		index = len(f.rows[field])
		f.rows[field] = append(f.rows[field], f.BlankRow(newKey(), field, field.Builder(a.Detail)))
	}
	row := f.rows[field][index]
	if a.Verb == NotKnown {
		row.Value.Text = field.Unknown
	} else if style := citation.Style(a.Detail); a.Verb == Cite && slices.Contains(citation.Styles(), style) {
		row.Value.Text = citation.Write(style, f.Record())
	}
	f.Focus = row.FirstControl()
	return []*profile.Field{field}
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
