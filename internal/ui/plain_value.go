package ui

import (
	"cmp"
	"context"
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/msg"
	"claru/internal/profile"
)

// PlainValue returns a value as a page words it, for use where there is no page.
func PlainValue(l *msg.Locale, p *profile.Profile, v dc.Value) string {
	text, remarks := ForVisitors(WithRequest(context.Background(), Request{Locale: l}), p, v)
	if isNameless(p, v) {
		text += " (" + strings.Join(remarks, ", ") + ")"
	}
	return cmp.Or(text, v.URI)
}

// ForVisitors is [readable] for those who do not catalogue. Dates are in words, and a place with a name needs no figures.
func ForVisitors(ctx context.Context, p *profile.Profile, v dc.Value) (text string, remarks []string) {
	text, remarks = readable(ctx, p, v)
	if p.FieldOf(v.Term).HoldsDate(v) {
		return dates.ForReaders(Locale(ctx), text), remarks
	}
	_, placed := p.AreaOf(v)
	if name := dcsv.Parse(v.Text).Get("name"); placed && name != "" {
		return name, nil
	}
	return text, remarks
}

// isNameless reports whether a value is made of parts, such as coordinates, none of which names it.
func isNameless(p *profile.Profile, v dc.Value) bool {
	field := p.FieldOf(v.Term)
	return field.BuilderOf(v) != nil && !field.HoldsDate(v) && dcsv.Parse(v.Text).Get("name") == ""
}
