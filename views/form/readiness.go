package form

import (
	"context"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/ui"
)

// readiness is what the panel beside the form says.
type readiness struct {
	verdict       string
	needed        int // pieces of advice that stop the record being ready
	checks        int // those that only ask for a second look
	met, required int // the required fields that have a value, and all of them
	advice        []adviceView
}

// adviceView is a piece of advice, or a remark, with the place that it is about.
type adviceView struct {
	*profile.Advice
	remark *Remark // nil for the profile's own advice
	field  *fieldView
	row    *rowView // nil for advice about a whole field
}

// addAdvice gives each row its advice, counts each field's, and sums them up for the panel.
func (p *page) addAdvice(ctx context.Context) {
	r := readiness{advice: p.placedAdvice()}
	for _, field := range p.profile.Fields {
		if field.Demanded() {
			r.required++
		}
	}
	r.met = r.required
	for i := range r.advice {
		a := &r.advice[i]
		if a.row != nil && !p.untouched {
			a.row.advice = append(a.row.advice, a)
		}
		if a.Code == profile.MissingCode || a.Code == profile.UnsettledCode {
			r.met = max(0, r.met-1)
		}
		switch a.Severity {
		case dc.Needed:
			r.needed++
			a.field.needed++
		case dc.Check:
			r.checks++
			a.field.checks++
		default:
		}
	}
	r.verdict = p.verdict(ctx, r.needed)
	p.readiness = r
}

func (p *page) placedAdvice() []adviceView {
	placed := make([]adviceView, 0, len(p.Advice)+len(p.Remarks))
	add := func(advice *profile.Advice, remark *Remark) {
		placed = append(placed, adviceView{advice, remark, p.viewOf(p.profile.Field(advice.Field)), p.rowAt(advice.Position)})
	}
	for i := range p.Advice {
		add(&p.Advice[i], nil)
	}
	for i := range p.Remarks {
		add(&p.Remarks[i].Advice, &p.Remarks[i])
	}
	return placed
}

func (p *page) verdict(ctx context.Context, needed int) string {
	target := msg.Args{Name: p.profile.Target.In(ui.Lang(ctx))}
	switch {
	case needed == 0:
		return ui.F(ctx, "readiness.ready", target)
	case p.untouched:
		return ui.F(ctx, "readiness.start", target)
	}
	return ui.F(ctx, "readiness.not-ready", target)
}

// adviceOf splits the advice of one severity into that which the panel gives in full, and that for which it only names the field.
func (p *page) adviceOf(severity dc.Severity) (inFull, named []*adviceView) {
	for i := range p.readiness.advice {
		a := &p.readiness.advice[i]
		switch {
		case a.Severity != severity:
		case a.Code == profile.RecommendedCode || p.untouched:
			named = append(named, a)
		default:
			inFull = append(inFull, a)
		}
	}
	return inFull, named
}
