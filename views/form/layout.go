package form

import (
	"context"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/ui"
)

// page is a View laid out as sections, fields and rows, with all that the templates ask of each worked out.
// Nothing changes it once newPage has returned.
type page struct {
	View
	profile   *profile.Profile
	locale    *msg.Locale
	title     string
	untouched bool // nobody has typed in the form yet, so it shows no errors

	compact   bool
	sections  []sectionView
	fields    []fieldView // in the profile's order
	filled    []*rowView  // the rows that hold the record's values, each at its value's position
	readiness readiness
}

type fieldView struct {
	*profile.Field
	page  *page
	label string
	rows  []rowView

	shown       bool // a field without rows is hidden behind a button, unless it clashes
	filled      bool
	pinned      bool
	unavailable bool

	sources   []Source
	canLookUp bool // some source is worth a button on each row

	clashes bool
	theirs  []dc.Value // the other person's values, if it clashes

	supplied       string // the first value that the system adds, if it is known yet
	needed, checks int    // how much advice it has of each severity
}

type rowView struct {
	*editor.Row
	page    *page
	field   *fieldView
	name    string // "Creator 2", or "Creator" for the only row
	subject string // "Creator 2, Abara"
	text    string
	summary string

	showsExtras bool
	lookedUp    bool // the view's Found is about this row
	managed     bool // the file keeps its value back, because it is for management only
	advice      []*adviceView
}

func newPage(ctx context.Context, v View) *page {
	p := &page{View: v, profile: v.Form.Profile, compact: v.Form.Options.Compact, locale: ui.Locale(ctx)}
	p.addFields(ctx)
	p.untouched = len(p.filled) == 0 || v.Form.Untouched()
	p.addSupplied()
	p.addLeftOut()
	p.addAdvice(ctx)
	p.addSections(ctx)
	p.title = p.titleIn(ctx)
	return p
}

func (p *page) addFields(ctx context.Context) {
	fields, filled := p.profile.AllFields(), p.Form.FilledRows()
	p.fields, p.filled = make([]fieldView, len(fields)), make([]*rowView, 0, len(filled))
	for i, field := range fields {
		f := &p.fields[i]
		*f = p.newField(ctx, field)
		f.addRows(ctx, p.Form.Rows(field))
		for j := range f.rows {
			// FilledRows are in the same order as the fields and their rows.
			if next := len(p.filled); next < len(filled) && filled[next] == f.rows[j].Row {
				p.filled = append(p.filled, &f.rows[j])
				f.filled = true
			}
		}
	}
}

func (p *page) newField(ctx context.Context, field *profile.Field) fieldView {
	f := fieldView{
		Field: field, page: p, label: ui.FieldLabel(ctx, field),
		pinned: p.Form.IsPinned(field), unavailable: slices.Contains(p.Form.Unavailable(), field.Term),
	}
	if p.Sources != nil {
		f.sources = p.Sources(field)
	}
	f.canLookUp = slices.ContainsFunc(f.sources, func(s Source) bool { return s.Button })
	f.theirs, f.clashes = p.Obstacle.Clash.Fields[field]
	f.shown = f.clashes || len(p.Form.Rows(field)) > 0
	return f
}

// addRows numbers the rows that are not removed, if there is more than one.
func (f *fieldView) addRows(ctx context.Context, rows []*editor.Row) {
	kept := 0
	for _, row := range rows {
		if !row.Removed {
			kept++
		}
	}
	f.rows = make([]rowView, len(rows))
	var number int64
	for i, row := range rows {
		name := f.label
		if kept > 1 && !row.Removed {
			number++
			name = ui.F(ctx, "row.name", msg.Args{Field: f.label, Number: number})
		}
		f.rows[i] = f.newRow(row, name)
	}
}

func (f *fieldView) newRow(row *editor.Row, name string) rowView {
	r := rowView{
		Row: row, page: f.page, field: f, name: name, subject: name, text: row.TextIn(f.page.locale), summary: row.SummaryIn(f.page.locale),
		showsExtras: row.ShowsExtras() && (!f.page.compact || row.Expanded()), lookedUp: f.page.Found.Row == row,
	}
	if r.summary != "" {
		r.subject += ", " + r.summary
	}
	return r
}

// templateRow is the blank row that the script copies when it adds one.
func (f *fieldView) templateRow(builder *profile.Builder) *rowView {
	return new(f.newRow(f.page.Form.BlankRow(keyHole, f.Field, builder), f.label))
}

// firstRow returns the field's first row that has not been removed, or nil.
func (f *fieldView) firstRow() *rowView {
	if i := slices.IndexFunc(f.rows, func(r rowView) bool { return !r.Removed }); i >= 0 {
		return &f.rows[i]
	}
	return nil
}

func (p *page) addSupplied() {
	for _, v := range slices.Backward(p.Supplied) {
		p.viewOf(p.profile.FieldOf(v.Term)).supplied = v.Text
	}
}

func (p *page) addLeftOut() {
	for _, left := range p.LeftOut {
		if row := p.rowAt(left.Position); row != nil && left.Reason == profile.ManagementOnly {
			row.managed = true
		}
	}
}

func (p *page) titleIn(ctx context.Context) string {
	if title, found := p.Form.Record().First(dc.Title); found && !p.untouched {
		return dc.Excerpt(title.Text, 120)
	}
	if p.Form.Number() == 0 {
		return ui.T(ctx, "form.new")
	}
	return ui.T(ctx, "record.untitled")
}

// viewOf returns nil for a field of another profile.
func (p *page) viewOf(field *profile.Field) *fieldView {
	for i := range p.fields {
		if p.fields[i].Field == field {
			return &p.fields[i]
		}
	}
	return nil
}

// rowAt returns the row that holds the value at a position in the record, or nil.
func (p *page) rowAt(position int) *rowView {
	if position < 0 || position >= len(p.filled) {
		return nil
	}
	return p.filled[position]
}

func (p *page) focused(id string) bool { return p.Form.Focus == id && !strings.HasPrefix(id, keyHole) }
