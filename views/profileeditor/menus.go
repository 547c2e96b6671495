package profileeditor

import (
	"context"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/profileedit"
	"claru/internal/search"
	"claru/internal/ui"
	"claru/internal/vocab"
)

type option struct{ value, label string }

func obligationName(ctx context.Context, o profile.Obligation) string {
	if o == profile.OneOfGroup {
		return ui.T(ctx, "profile-editor.obligation.group")
	}
	return ui.T(ctx, "obligation."+string(o))
}

func obligations(ctx context.Context, f *profileedit.Field) (options []option) {
	for _, o := range f.Obligations() {
		options = append(options, option{string(o), obligationName(ctx, o)})
	}
	return options
}

func kinds(ctx context.Context, f *profileedit.Field) (options []option) {
	for _, kind := range f.Kinds() {
		options = append(options, option{string(kind), ui.T(ctx, "profile-editor.kind."+string(kind))})
	}
	return options
}

func sections(ctx context.Context, d *profileedit.Draft) (options []option) {
	for _, section := range d.Sections() {
		options = append(options, option{section.ID, section.Label.In(ui.Lang(ctx))})
	}
	return options
}

// broaderTerms offers the fifteen elements, and whatever else a profile file has chosen.
func broaderTerms(ctx context.Context, chosen dc.Term) []option {
	terms := slices.DeleteFunc(dc.StandardTerms(), func(t dc.Term) bool { return !t.IsElement() })
	if chosen != "" && chosen != profileedit.RefinesNothing && !chosen.IsElement() {
		terms = append(terms, chosen)
	}
	return byName(ctx, option{string(profileedit.RefinesNothing), ui.T(ctx, "profile-editor.refines.none")}, terms)
}

func lackingTerms(ctx context.Context, d *profileedit.Draft) []option {
	return byName(ctx, option{"", ui.T(ctx, "profile-editor.add.standard.choose")}, d.Lacking())
}

func byName(ctx context.Context, first option, terms []dc.Term) []option {
	options := []option{first}
	for _, term := range terms {
		options = append(options, option{string(term), vocab.TermNameIn(ui.Lang(ctx), term)})
	}
	slices.SortFunc(options[1:], func(a, b option) int { return strings.Compare(search.Fold(a.label), search.Fold(b.label)) })
	return options
}
