package views

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/ui"
)

// fieldFact is one heading of a field's entry in the reference page.
type fieldFact struct {
	heading string
	items   []string
}

func (page ProfilePage) facts(ctx context.Context, f *profile.Field) []fieldFact {
	p, lang := page.Profile, ui.Lang(ctx)
	return slices.DeleteFunc([]fieldFact{
		{"reference.examples", f.Examples},
		{"reference.refinements", each(f.Refinements, func(r profile.Refinement) string {
			args := msg.Args{Name: r.Label.In(lang), Text: string(r.Term)}
			if page.All.InSimpleDC(p, r.Term) == page.All.InSimpleDC(p, f.Term) {
				return ui.F(ctx, "reference.refinement", args)
			}
			args.Detail = page.inSimpleDC(ctx, r.Term)
			return ui.F(ctx, "reference.refinement.apart", args)
		})},
		{"reference.schemes", each(f.Schemes, func(c profile.Choice) string { return cmp.Or(c.Label.In(lang), c.Value) })},
		{"reference.list", listOf(ctx, f)},
		{"reference.builders", each(f.Builders(), func(b *profile.Builder) string {
			parts := each(b.Parts, func(part profile.Part) string { return part.Label.In(lang) })
			return strings.TrimSuffix(b.Label.In(lang)+": "+strings.Join(parts, "; "), ": ")
		})},
		{"reference.rules", each(f.Rules, func(rule profile.Rule) string { return p.DescribeRule(ui.Locale(ctx), rule) })},
		{"reference.notes", page.notes(ctx, f)},
		{"reference.simple", []string{page.inSimpleDC(ctx, f.Term)}},
	}, func(fact fieldFact) bool { return len(fact.items) == 0 })
}

func (page ProfilePage) inSimpleDC(ctx context.Context, term dc.Term) string {
	return cmp.Or(string(page.All.InSimpleDC(page.Profile, term)), ui.T(ctx, "reference.left-out"))
}

func (page ProfilePage) notes(ctx context.Context, f *profile.Field) []string {
	var notes []string
	note := func(applies bool, id, detail string) {
		if applies {
			notes = append(notes, ui.F(ctx, id, msg.Args{Detail: detail}))
		}
	}
	others := each(f.MetBy, func(term dc.Term) string { return page.Profile.LabelOf(ui.Lang(ctx), term) })
	note(f.IsDated(), "reference.dated", "")
	note(f.Language, "reference.language", "")
	note(f.Roles, "reference.roles", "")
	note(len(others) > 0, "reference.met-by", strings.Join(others, ", "))
	note(f.MetByRoles, "reference.met-by-roles", "")
	note(f.Supply.From != "", "reference.supply."+string(f.Supply.From), "")
	note(len(f.FromFile) > 0, "reference.from-file", "")
	note(f.Citations, "reference.citations", "")
	note(f.Management, "reference.management", "")
	note(len(f.PublicIf) > 0, "reference.public-if", strings.Join(f.PublicIf, " / "))
	note(f.IRI != "", "reference.iri", f.IRI)
	return notes
}

func listOf(ctx context.Context, f *profile.Field) []string {
	if f.ListsLanguages() {
		return []string{ui.F(ctx, "reference.languages", msg.Args{Count: len(f.List())})}
	}
	return f.List().Texts()
}

func repeatabilityOf(ctx context.Context, f *profile.Field) string {
	if f.Single {
		return ui.T(ctx, "reference.single")
	}
	return ui.T(ctx, "reference.repeatable")
}

func each[T any](items []T, word func(T) string) []string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = word(item)
	}
	return words
}
