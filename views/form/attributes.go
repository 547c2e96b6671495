package form

import (
	"context"
	"strings"

	"github.com/a-h/templ"

	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/ui"
)

// label names a control from a pattern in which {row} stands for the row's name, and {value} for its name and text.
// The pattern goes with it, so that the script can keep the name true as rows move and change.
func (r *rowView) label(pattern string) templ.OrderedAttributes {
	name := strings.Replace(pattern, "{row}", r.name, 1)
	if name == pattern {
		name = strings.Replace(pattern, "{value}", r.subject, 1)
	}
	return templ.OrderedAttributes{{Key: "aria-label", Value: name}, {Key: "data-label", Value: pattern}}
}

// labelOf names a control that has a short visible label of its own.
func (r *rowView) labelOf(ctx context.Context, visible string) templ.OrderedAttributes {
	return r.label(ui.F(ctx, "row.control", msg.Args{Field: visible}))
}

// control names and identifies an input, and gives it the focus if that is due.
func (r *rowView) control(control editor.Control) templ.OrderedAttributes {
	id := r.ID(control)
	return templ.OrderedAttributes{{Key: "id", Value: id}, {Key: "name", Value: id}, {Key: "autofocus", Value: r.page.focused(id)}}
}

// button makes a submit button act on the row.
func (r *rowView) button(verb editor.Verb) templ.OrderedAttributes {
	return r.page.button(r.ButtonID(verb), action(editor.ChangeRow{Verb: verb, Row: r.Key}))
}

// action returns the value of a submit button. The type parameter saves an allocation for each button.
func action[C editor.Command](command C) string { return command.Action().String() }

// addFirstRow is the action of a button that shows a hidden field.
func (f *fieldView) addFirstRow() string {
	command := editor.AddRow{Field: f.ID}
	if builder := editor.FirstBuilder(f.Field); builder != nil {
		command.Builder = builder.ID
	}
	return action(command)
}

func (p *page) button(id, value string) templ.OrderedAttributes {
	return templ.OrderedAttributes{
		{Key: "id", Value: id},
		{Key: "name", Value: editor.ActionInput},
		{Key: "value", Value: value},
		{Key: "autofocus", Value: p.focused(id)},
	}
}

func (r *rowView) notesID() string { return r.Key + "-notes" }

func (r *rowView) describedBy() string {
	ids := "help-" + r.Field.ID + " " + r.notesID()
	if r.IsDate() {
		ids += " " + r.readingID()
	}
	return ids
}

func (r *rowView) readingID() string { return r.Key + "-reading" }
