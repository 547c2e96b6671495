// Package profileedit is the profile editor as data: a draft that is made from a profile file, read from a post,
// changed by buttons, and written back into that file.
package profileedit

import (
	"fmt"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/profile"
)

// Draft is a profile as someone is changing it. The page carries all of it, so the server keeps nothing.
type Draft struct {
	ID     string // empty until a new profile is saved
	Name   profile.Text
	Fields []*Field // section by section
	Adding Addition

	original []byte // the file that the work began with
	outline  profile.Outline
}

// Field is what the editor shows of a field.
type Field struct {
	ID          string
	Term        dc.Term
	Label, Help profile.Text
	Section     string
	Obligation  profile.Obligation
	Kind        profile.Kind
	Refines     dc.Term
	Choices     string // one on each line

	Closed, Repeatable, Common, StaffOnly, Hidden bool

	was *profile.Field // in the original file; nil if the field has been added since
}

const (
	// unnamed stands for the id and name of a profile that has none yet.
	unnamed    = "unnamed"
	closedList = "closed-list"
)

// Open begins a change to one of the institution's own profiles.
func Open(p *profile.Profile) (*Draft, error) { return open(p.ID, p.File()) }

// StartFrom begins a new profile, which extends a built-in one or is a copy of one of the institution's own.
func StartFrom(base *profile.Profile) (*Draft, error) {
	if base.Uploaded() {
		return open("", base.File())
	}
	return open("", fmt.Appendf(nil, "id: %s\nname: %[1]s\nextends: %s\n", unnamed, base.ID))
}

func open(id string, file []byte) (*Draft, error) {
	outline, err := profile.ReadOutline(file)
	if err != nil {
		return nil, err
	}
	d := &Draft{ID: id, original: file, outline: outline}
	if id != "" {
		d.Name = oneLine(outline.Name)
	}
	for _, field := range outline.Fields {
		d.Fields = append(d.Fields, fieldOf(field))
	}
	d.groupBySection()
	return d, nil
}

// fieldOf gives each text as a browser would send it back, so that what nobody touched is not taken for a change.
func fieldOf(f *profile.Field) *Field {
	choices := make([]string, len(f.Choices))
	for i, choice := range f.Choices {
		choices[i] = dc.OneLine(choice.Value)
	}
	return &Field{
		ID: f.ID, Term: f.Term, Label: oneLine(f.Label), Help: profile.Text{English: clean(f.Help.English), Irish: clean(f.Help.Irish)},
		Section: f.Section, Obligation: f.Obligation, Kind: f.Kind, Refines: f.Refines, Choices: strings.Join(choices, "\n"),
		Closed: f.HasClosedList(), Repeatable: !f.Single, Common: f.Common, StaffOnly: f.Management, Hidden: f.Remove, was: f,
	}
}

func oneLine(t profile.Text) profile.Text {
	return profile.Text{English: dc.OneLine(t.English), Irish: dc.OneLine(t.Irish)}
}

func clean(text string) string {
	text, _ = dc.Clean(text)
	return text
}

// Sections returns the form's headings.
func (d *Draft) Sections() []profile.Section { return d.outline.Sections }

// Field returns the field with an id, or nil.
func (d *Draft) Field(id string) *Field {
	if i := slices.IndexFunc(d.Fields, func(f *Field) bool { return f.ID == id }); i >= 0 {
		return d.Fields[i]
	}
	return nil
}

func (d *Draft) sectionIndex(id string) int {
	return slices.IndexFunc(d.Sections(), func(s profile.Section) bool { return s.ID == id })
}

// groupBySection also finds a place for a field whose section is gone.
func (d *Draft) groupBySection() {
	for _, f := range d.Fields {
		if d.sectionIndex(f.Section) < 0 {
			f.Section = d.Sections()[len(d.Sections())-1].ID
		}
	}
	slices.SortStableFunc(d.Fields, func(a, b *Field) int { return d.sectionIndex(a.Section) - d.sectionIndex(b.Section) })
}

// Move takes a field one step up (-1) or down (1). From the edge of its section it goes into the next.
func (d *Draft) Move(f *Field, step int) {
	from := slices.Index(d.Fields, f)
	if to := from + step; to >= 0 && to < len(d.Fields) && d.Fields[to].Section == f.Section {
		d.Fields[from], d.Fields[to] = d.Fields[to], f
	} else if next := d.sectionIndex(f.Section) + step; next >= 0 && next < len(d.Sections()) {
		f.Section = d.Sections()[next].ID
	}
}

// Drop takes out a field that has not been saved. Any other can only be hidden.
func (d *Draft) Drop(f *Field) {
	d.Fields = slices.DeleteFunc(d.Fields, func(other *Field) bool { return other == f && f.IsNew() })
}

// IsNew reports whether the field has been added in this draft.
func (f *Field) IsNew() bool { return f.was == nil }

// IsLocal reports whether no standard says what the field is a kind of, so that the profile does.
func (f *Field) IsLocal() bool { return f.Refines != "" && !profile.IsCommonTerm(f.Term) }

// HasStandardList reports whether the field has a list other than its choices.
func (f *Field) HasStandardList() bool { return f.was != nil && f.was.ListName != "" }

// Obligations returns those that the field may be given.
func (f *Field) Obligations() []profile.Obligation {
	offered := []profile.Obligation{profile.Required, profile.IfAvailable, profile.Recommended, profile.Optional}
	if f.was != nil && f.was.Group != "" {
		offered = append(offered, profile.OneOfGroup)
	}
	if f.Obligation == profile.System || f.was != nil && f.was.Supply.From != "" {
		offered = append(offered, profile.System)
	}
	return offered
}

// Kinds returns the ways of typing that the field may be given. A standard's dates stay dates, and its other fields do not become them.
func (f *Field) Kinds() []profile.Kind {
	text, dated := []profile.Kind{profile.Line, profile.Paragraph}, []profile.Kind{profile.Date, profile.Era}
	switch {
	case f.IsLocal() && (f.was == nil || len(f.was.BuilderIDs) == 0):
		return append(text, dated...)
	case slices.Contains(dated, f.Kind):
		return dated
	}
	return text
}

func (f *Field) choices() []string {
	return strings.FieldsFunc(f.Choices, func(r rune) bool { return r == '\n' })
}
