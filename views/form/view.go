// Package form renders the cataloguing form from a profile.
package form

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"time"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/ui"
)

// View is all that the form's page shows.
type View struct {
	Form     *editor.Form
	Advice   []profile.Advice // about Form.Record()
	Remarks  []Remark
	Preview  []format.Line
	Supplied []dc.Value // what the system adds to the previewed file

	Downloads []format.Format
	Profiles  profile.Set
	Walk      Walk
	Drafts    []ui.Draft // the person's other unsaved work on this record

	Sources        func(*profile.Field) []Source // if nil, nothing is suggested
	Found          Found
	Collections    []string
	NextIdentifier string // what saving would give a new record

	MaxFormBytes int // past this the server would refuse the form, so its script does not send it
	MaxFileBytes int64
	Stencils     *Stencils // without them, all markup is made afresh

	Keeping
	Obstacle Obstacle
	Move     ui.Crosswalk // a change of profile that waits for an answer
}

// Keeping says where the form's typing is, apart from the page.
type Keeping struct {
	UpToDate bool      // the catalogue holds all that the form does
	KeptAt   time.Time // when the form's draft was kept
	NotKept  bool      // the draft could not be written
}

// Obstacle says why the form came back unsaved. The zero value says that it did not.
type Obstacle struct {
	Reason   string
	ResentAs int64 // the record that this form has already created
	Clash    Clash
}

// Clash holds the versions of someone who changed the same fields.
type Clash struct {
	Author   string
	Revision int64
	Fields   map[*profile.Field][]dc.Value
}

// page is a View with its advice sorted by where it is shown.
type page struct {
	View
	profile *profile.Profile
	filled  []*editor.Row
	byRow   map[*editor.Row][]profile.Advice
	numbers map[*editor.Row]int
	remarks map[remarkKey]Remark
	// untouched says that nobody has typed in the form yet, so it should show no errors.
	untouched bool
}

func newPage(v View) *page {
	p := &page{
		View: v, profile: v.Form.Profile, filled: v.Form.FilledRows(),
		byRow: map[*editor.Row][]profile.Advice{}, numbers: map[*editor.Row]int{}, remarks: map[remarkKey]Remark{},
	}
	if p.Sources == nil {
		p.Sources = func(*profile.Field) []Source { return nil }
	}
	p.untouched, p.Advice = len(p.filled) == 0 || v.Form.Untouched(), slices.Clip(p.Advice)
	for _, remark := range v.Remarks {
		p.Advice, p.remarks[remarkKey{remark.Position, remark.Code}] = append(p.Advice, remark.Advice), remark
	}
	for _, advice := range p.Advice {
		if row := p.rowAt(advice.Position); row != nil && !p.untouched {
			p.byRow[row] = append(p.byRow[row], advice)
		}
	}
	for _, field := range p.profile.AllFields() {
		number := 0
		for _, row := range v.Form.Rows(field) {
			if !row.Removed {
				number++
				p.numbers[row] = number
			}
		}
	}
	return p
}

func (p *page) rowAt(position int) *editor.Row {
	if position < 0 || position >= len(p.filled) {
		return nil
	}
	return p.filled[position]
}

func (p *page) focused(id string) bool { return p.Form.Focus == id && !strings.HasPrefix(id, keyHole) }

func (p *page) title(ctx context.Context) string {
	if title, found := p.Form.Record().First(dc.Title); found && !p.untouched {
		return dc.Excerpt(title.Text, 120)
	}
	if p.Form.Number() == 0 {
		return ui.T(ctx, "form.new")
	}
	return ui.T(ctx, "record.untitled")
}

// DraftOfParameter names the record in a draft's address, which so still leads somewhere once the draft is saved.
const DraftOfParameter = "of"

func (p *page) draftPath() string {
	path := ui.Draft{Token: p.Form.Token}.Path()
	if p.Form.Number() != 0 {
		path += "?" + DraftOfParameter + "=" + strconv.FormatInt(p.Form.Number(), 10)
	}
	return p.Form.WithPins(path)
}

// sections ends with the one for values that the profile does not know, if there are any.
func (p *page) sections(ctx context.Context) []profile.Section {
	sections := slices.Clip(p.profile.Sections)
	other := p.profile.Field(profile.OtherID)
	if _, clashes := p.Obstacle.Clash.Fields[other]; clashes || len(p.Form.Rows(other)) > 0 {
		sections = append(sections, profile.Section{ID: profile.OtherID, Label: profile.Text{English: ui.T(ctx, "field.unlisted")}})
	}
	return sections
}

func (p *page) fieldsIn(section profile.Section) []*profile.Field {
	return slices.DeleteFunc(p.profile.AllFields(), func(f *profile.Field) bool { return f.Section != section.ID })
}

func (p *page) shown(field *profile.Field) bool {
	_, clashes := p.Obstacle.Clash.Fields[field]
	return clashes || len(p.Form.Rows(field)) > 0
}

// rowName is "Subject 2", or just "Subject" for a row that stands alone.
func (p *page) rowName(ctx context.Context, row *editor.Row) string {
	label := ui.FieldLabel(ctx, row.Field)
	accompanied := slices.ContainsFunc(p.Form.Rows(row.Field), func(other *editor.Row) bool { return other != row && !other.Removed })
	if !accompanied || p.numbers[row] == 0 {
		return label
	}
	return ui.F(ctx, "row.name", msg.Args{Field: label, Number: int64(p.numbers[row])})
}

func action(verb editor.Verb, target string) string {
	return editor.Action{Verb: verb, Target: target}.String()
}

func firstRowAction(field *profile.Field) string {
	a := editor.Action{Verb: editor.Add, Target: field.ID}
	if builder := editor.FirstBuilder(field); builder != nil {
		a.Detail = builder.ID
	}
	return a.String()
}
