package views

import (
	"cmp"
	"context"

	"claru/internal/batch"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/search"
	"claru/internal/ui"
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
	case search.Collection, search.Within, search.Profile, search.Readiness, search.Published, search.Years, search.Area:
		return ui.T(ctx, "filter."+string(kind))
	case batch.OtherField:
		return ui.T(ctx, "field.unlisted.row")
	}
	return cmp.Or(profiles.HiddenLabel(ui.Lang(ctx), term), string(kind))
}

func headingLabel(ctx context.Context, profiles profile.Set, kind search.Kind, text string) string {
	switch p, known := profiles.Lookup(text); {
	case kind == search.Profile && known:
		return p.Name.In(ui.Lang(ctx))
	case kind == search.Readiness || kind == search.Published:
		return ui.T(ctx, "filter."+string(kind)+"."+text)
	}
	return ui.HeadingLabel(ctx, kind, text)
}

// filterLabel says what a filter asks for.
func filterLabel(ctx context.Context, profiles profile.Set, f search.Filter) string {
	switch {
	case f.Kind == search.Filled && f.Not:
		return ui.F(ctx, "filter.without", msg.Args{Field: kindLabel(ctx, profiles, search.Kind(f.Text))})
	case f.Kind == search.Filled:
		return ui.F(ctx, "filter.with", msg.Args{Field: kindLabel(ctx, profiles, search.Kind(f.Text))})
	case f.Kind == search.Problems:
		return problemLabel(ctx, profiles, f.Text)
	}
	return kindLabel(ctx, profiles, f.Kind) + ": " + headingLabel(ctx, profiles, f.Kind, f.Text)
}

// problemLabel names a problem in a few words.
func problemLabel(ctx context.Context, profiles profile.Set, problem string) string {
	found := search.ParseProblem(problem)
	id, args := "trouble."+found.Code, msg.Args{Field: kindLabel(ctx, profiles, search.Kind(cmp.Or(found.Field, batch.OtherField)))}
	if label := ui.F(ctx, id, args); label != id {
		return label
	}
	return ui.F(ctx, "filter.problem", args)
}

func yearsLabel(ctx context.Context, profiles profile.Set, r search.Request) string {
	return kindLabel(ctx, profiles, search.Years) + ": " + ui.AskedYears(ctx, r)
}
