package views

import (
	"context"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/search"
	"claru/internal/vocab"
	"claru/views/ui"
)

// kindLabel names a kind of tag: a field, by the first profile that has it, or one of the catalogue's own.
func kindLabel(ctx context.Context, profiles profile.Set, kind search.Kind) string {
	term := dc.Term(kind)
	for _, p := range profiles {
		if p.Knows(term) {
			return p.LabelOf(ui.Lang(ctx), term)
		}
	}
	switch kind {
	case search.Collection, search.Profile, search.Readiness, search.Published, search.Years:
		return ui.T(ctx, "filter."+string(kind))
	}
	return string(kind)
}

func headingLabel(ctx context.Context, profiles profile.Set, kind search.Kind, text string) string {
	switch p, known := profiles.Lookup(text); {
	case kind == search.Profile && known:
		return p.Name.In(ui.Lang(ctx))
	case kind == search.Readiness || kind == search.Published:
		return ui.T(ctx, "filter."+string(kind)+"."+text)
	case kind == search.Kind(dc.Language) && vocab.IsLanguageTag(text):
		return vocab.LanguageName(text) + " (" + text + ")"
	}
	return text
}

// filterLabel says what a filter asks for.
func filterLabel(ctx context.Context, profiles profile.Set, f search.Filter) string {
	switch {
	case f.Kind == search.Filled && f.Not:
		return ui.F(ctx, "filter.without", msg.Args{Field: kindLabel(ctx, profiles, search.Kind(f.Text))})
	case f.Kind == search.Filled:
		return ui.F(ctx, "filter.with", msg.Args{Field: kindLabel(ctx, profiles, search.Kind(f.Text))})
	case f.Kind == search.Problems:
		_, term, _ := strings.Cut(f.Text, " ")
		return ui.F(ctx, "filter.problem", msg.Args{Field: kindLabel(ctx, profiles, search.Kind(term))})
	}
	return kindLabel(ctx, profiles, f.Kind) + ": " + headingLabel(ctx, profiles, f.Kind, f.Text)
}
