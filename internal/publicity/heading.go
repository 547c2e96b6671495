package publicity

import (
	"claru/internal/dc"
	"claru/internal/dcsv"
	"claru/internal/engine"
	"claru/internal/profile"
	"claru/internal/search"
	"claru/internal/vocab"
)

// headingKinds gives the kind of heading under which the public catalogue files the values of an element.
var headingKinds = map[dc.Term]search.Kind{
	dc.Creator: search.Name, dc.Contributor: search.Name, dc.Coverage: search.Place,
	dc.Subject: search.Kind(dc.Subject), dc.Type: search.Kind(dc.Type), dc.Language: search.Kind(dc.Language),
}

// FilterFor returns the filter of the public catalogue that finds the records which share a value, if there is one.
func FilterFor(p *profile.Profile, v dc.Value) (filter search.Filter, exists bool) {
	field := p.FieldOf(v.Term)
	term := v.Term
	if field.Refines != "" && term.Element() == "" {
		term = field.Refines
	}
	filter = search.Filter{Kind: headingKinds[term.Element()], Text: v.Text}
	if filter.Kind == "" || field.HoldsDate(v) || filter.Kind == search.Place && !term.IsPlace() {
		return search.Filter{}, false
	}
	if parts := dcsv.Parse(v.Text); filter.Kind == search.Place && parts.HasAny("name", "north", "northlimit") {
		filter.Text = parts.Get("name")
	}
	if term.Element() == dc.Language {
		filter.Text = vocab.LanguageOf(v.Text)
	}
	return filter, filter.Text != "" && filter.Text != dc.Null && dc.Value{Text: filter.Text}.Length() <= engine.LongestShown
}
