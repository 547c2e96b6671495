package form

import (
	"context"
	"slices"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/ui"
)

// adviceOf returns the advice of one severity: that which needs a sentence, and that which only names a field.
func (p *page) adviceOf(severity dc.Severity) (worded, named []profile.Advice) {
	for _, advice := range p.Advice {
		switch {
		case advice.Severity != severity:
		case advice.Code == profile.RecommendedCode || p.untouched:
			named = append(named, advice)
		default:
			worded = append(worded, advice)
		}
	}
	return worded, named
}

func (p *page) count(wanted func(profile.Advice) bool) int {
	count := 0
	for _, advice := range p.Advice {
		if wanted(advice) {
			count++
		}
	}
	return count
}

func (p *page) needed() int {
	return p.count(func(a profile.Advice) bool { return a.Severity == dc.Needed })
}

// progress counts the required fields that have a value.
func (p *page) progress() (met, required int) {
	for _, field := range p.profile.Fields {
		if field.Demanded() {
			required++
		}
	}
	return required - p.count(func(a profile.Advice) bool { return a.Code == profile.MissingCode || a.Code == profile.UnsettledCode }), required
}

func (p *page) verdict(ctx context.Context) string {
	target := msg.Args{Name: p.profile.Target.In(ui.Lang(ctx))}
	switch {
	case p.needed() == 0:
		return ui.F(ctx, "readiness.ready", target)
	case p.untouched:
		return ui.F(ctx, "readiness.start", target)
	}
	return ui.F(ctx, "readiness.not-ready", target)
}

// sectionState is what the list of sections says about one of them.
type sectionState struct {
	needed, checks int
	filled         bool
}

func (p *page) stateOf(section profile.Section) sectionState {
	if p.untouched {
		return sectionState{}
	}
	in := func(severity dc.Severity) int {
		return p.count(func(a profile.Advice) bool {
			return a.Severity == severity && p.profile.Field(a.Field).Section == section.ID
		})
	}
	return sectionState{
		needed: in(dc.Needed), checks: in(dc.Check),
		filled: slices.ContainsFunc(p.filled, func(r *editor.Row) bool { return r.Field.Section == section.ID }),
	}
}

// firstRow returns the field's first row that has not been removed, or nil.
func (p *page) firstRow(field *profile.Field) *editor.Row {
	rows := p.Form.Rows(field)
	if i := slices.IndexFunc(rows, func(r *editor.Row) bool { return !r.Removed }); i >= 0 {
		return rows[i]
	}
	return nil
}
