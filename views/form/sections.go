package form

import (
	"context"
	"slices"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/ui"
)

type sectionView struct {
	profile.Section
	page     *page
	fields   []*fieldView
	supplied []*fieldView // those that the system fills, because nobody else has

	// What the list of sections says of it. An untouched form says nothing.
	needed, checks int
	filled         bool
}

// addSections groups the fields. The two layouts differ only in that, and in their style sheets.
func (p *page) addSections(ctx context.Context) {
	if p.compact {
		p.addCompactSections(ctx)
		return
	}
	sections := p.profile.FormSections()
	if p.viewOf(p.profile.Field(profile.OtherID)).shown {
		sections = append(slices.Clip(sections), profile.Section{ID: profile.OtherID, Label: profile.Text{English: ui.T(ctx, "field.unlisted")}})
	}
	p.sections = make([]sectionView, len(sections))
	for i, section := range sections {
		p.sections[i] = p.newSection(section, func(f *fieldView) bool { return f.Section == section.ID })
	}
}

// addCompactSections puts the identifier and the required fields first, then the others, and last those for staff.
func (p *page) addCompactSections(ctx context.Context) {
	identifier := p.profile.FieldOf(dc.Identifier)
	isFirst := func(f *fieldView) bool {
		return f.Field == identifier && !f.IsOther() || f.Demanded() || f.Obligation == profile.OneOfGroup
	}
	isHouse := func(f *fieldView) bool { return f.Term.IsHouse() }
	named := func(id, wording string) profile.Section {
		return profile.Section{ID: id, Label: profile.Text{English: wording}}
	}
	p.sections = []sectionView{
		p.newSection(named("required", ui.T(ctx, "form.section.required")), isFirst),
		p.newSection(named("further", ui.T(ctx, "form.section.further")), func(f *fieldView) bool { return !isFirst(f) && !isHouse(f) }),
		p.newSection(profile.HouseSection(), isHouse),
	}
	first := p.sections[0].fields
	if i := slices.Index(first, p.viewOf(identifier)); i > 0 {
		p.sections[0].fields = slices.Concat(first[i:i+1], first[:i], first[i+1:])
	}
}

func (p *page) newSection(section profile.Section, holds func(*fieldView) bool) sectionView {
	s := sectionView{Section: section, page: p}
	for i := range p.fields {
		f := &p.fields[i]
		if !holds(f) {
			continue
		}
		s.fields = append(s.fields, f)
		if p.Form.Options.Supplies(f.Field) && !f.unavailable && !f.filled {
			s.supplied = append(s.supplied, f)
		}
		if !p.untouched {
			s.needed += f.needed
			s.checks += f.checks
			s.filled = s.filled || f.filled
		}
	}
	return s
}

// showsHeading is false where the heading would stand right above the same word.
// The compact layout has room only for the one that says who will see its fields.
func (s *sectionView) showsHeading(ctx context.Context) bool {
	if s.page.compact {
		return s.ID == profile.HouseSection().ID
	}
	i := slices.IndexFunc(s.fields, func(f *fieldView) bool { return f.shown })
	return i < 0 || s.fields[i].label != s.Label.In(ui.Lang(ctx))
}

// chipsInCompact divides the fields into the few whose buttons the compact layout shows, and the rest.
func (p *page) chipsInCompact() (few, rest []*fieldView) {
	const most = 3
	for i := range p.fields {
		f := &p.fields[i]
		if !f.shown && f.Obligation == profile.Recommended && len(few) < most {
			few = append(few, f)
		} else {
			rest = append(rest, f)
		}
	}
	return few, rest
}
