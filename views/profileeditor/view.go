// Package profileeditor renders the pages on which a profile is made or changed.
package profileeditor

import (
	"cmp"
	"context"
	"fmt"
	"net/url"
	"slices"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/profileedit"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
)

// The buttons. Each of the last three has a field's id as its value.
const (
	ActionButton = "action"
	UpButton     = "up"
	DownButton   = "down"
	DropButton   = "drop"
)

// The values of [ActionButton], beside the one that only shows the page again.
const (
	Add   = "add"
	Check = "check"
	Save  = "save"
)

// View is all that the editor shows.
type View struct {
	Draft   *profileedit.Draft
	Preview Preview
	Refusal []profileedit.Fault // why it has not been saved
	Clashes []profileedit.Clash
	Review  *Review
	Added   *profileedit.Field // it is open, and has the focus
	Pressed string             // the name and value of a button that keeps the focus
	Posted  bool               // the page holds changes that are not saved
}

// Preview is the form that the draft makes, or why it makes none.
type Preview struct {
	Form     *editor.Form
	Faults   []profileedit.Fault
	Cautions []msg.Message
}

// Review is what saving would do to the records.
type Review struct {
	Records, Unready, Readied int
	Examples                  []dc.Record
	Unplaced                  map[dc.Term]int
	Effects                   views.ProfileEffects
}

func (r *Review) unplaced(ctx context.Context) []string {
	var lines []string
	for term, count := range r.Unplaced {
		lines = append(lines, fmt.Sprintf("%s (%d)", ui.LabelOf(ctx, r.Effects.Profile, term), count))
	}
	slices.Sort(lines)
	return lines
}

func titleOf(ctx context.Context, record dc.Record) string {
	title, _ := record.First(dc.Title)
	return cmp.Or(dc.Excerpt(title.Text, 120), ui.T(ctx, "record.untitled"))
}

func (v View) title(ctx context.Context) string {
	if v.Draft.ID == "" {
		return ui.T(ctx, "profile-editor.title.new")
	}
	return ui.F(ctx, "profile-editor.title.change", msg.Args{Name: cmp.Or(v.Draft.Name.In(ui.Lang(ctx)), v.Draft.ID)})
}

// box describes an input, with any fault that the refusal found in it.
func (v View) box(ctx context.Context, name, label, value string) ui.Input {
	in := ui.Input{Name: name, Label: ui.T(ctx, label), Value: value, Autocomplete: "off"}
	for _, fault := range v.Refusal {
		if fault.Input == name {
			in.Error = causeOf(ctx, fault)
		}
	}
	return in
}

func (v View) fieldBox(ctx context.Context, f *profileedit.Field, s profileedit.Setting, value string) ui.Input {
	in := v.box(ctx, f.Input(s), labelID(s), value)
	in.Autofocus = f == v.Added && s == profileedit.LabelEnglish && v.Review == nil && len(v.Refusal) == 0
	return in
}

func labelID(s profileedit.Setting) string { return "profile-editor." + string(s) }

func (v View) isOpen(f *profileedit.Field) bool {
	return f == v.Added || slices.ContainsFunc(v.Refusal, func(fault profileedit.Fault) bool { return fault.Field == f })
}

func nameOf(ctx context.Context, f *profileedit.Field) string {
	return cmp.Or(f.Label.In(ui.Lang(ctx)), f.ID)
}

func causeOf(ctx context.Context, fault profileedit.Fault) string {
	text, _ := ui.Locale(ctx).Explain(fault.Cause)
	return cmp.Or(text, fault.Cause.Error())
}

func faultText(ctx context.Context, fault profileedit.Fault) string {
	if fault.Field == nil {
		return causeOf(ctx, fault)
	}
	return ui.F(ctx, "profile-editor.fault", msg.Args{Field: nameOf(ctx, fault.Field), Detail: causeOf(ctx, fault)})
}

func (v View) clashText(ctx context.Context, clash profileedit.Clash) string {
	args := msg.Args{Field: v.Draft.Name.English, Name: ui.T(ctx, labelID(clash.Setting)), Text: clash.Theirs}
	if clash.Field != nil {
		args.Field = nameOf(ctx, clash.Field)
	}
	return ui.F(ctx, "profile-editor.merged.clash", args)
}

func localListPath(term dc.Term) string {
	return route.LocalList.With(url.Values{"term": {string(term)}})
}

// isInUse reports whether a profile on offer has a field for the term, without which it can have no local list.
func isInUse(ctx context.Context, term dc.Term) bool {
	return slices.ContainsFunc(ui.Profiles(ctx), func(p *profile.Profile) bool { return p.FieldOf(term).Term == term })
}
