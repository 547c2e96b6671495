package views

import (
	"context"
	"net/url"
	"slices"

	"claru/internal/batch"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/route"
	"claru/internal/search"
	"claru/internal/ui"
)

// OverviewPage is what the records of a search have in common.
type OverviewPage struct {
	Scope
	Counts    search.Counts
	Fields    []*profile.Field // of the profiles that the records are in
	Browsable []*profile.Field
	Placed    search.Cluster // the records that have a place on the map
}

// OverviewKinds are what an [OverviewPage] must have counted.
var OverviewKinds = []search.Kind{search.Profile, search.Readiness, search.Published, search.Filled, search.Problems, search.Years}

const problemsInView = 8

func (s OverviewPage) heading(ctx context.Context) (title, about string) {
	if r := s.Request; len(r.Filters) == 1 && slices.Contains([]search.Kind{search.Collection, search.Within}, r.Filters[0].Kind) &&
		!r.Without(r.Filters[0]).Narrows() {
		return ui.F(ctx, "overview.heading.of", msg.Args{Name: r.Filters[0].Text}), ""
	}
	return ui.T(ctx, "overview.heading"), s.label(ctx)
}

func (s OverviewPage) count(kind search.Kind, text string) int {
	headings := s.Counts.Headings[kind]
	if i := slices.IndexFunc(headings, func(h search.Heading) bool { return h.Text == text }); i >= 0 {
		return headings[i].Count
	}
	return 0
}

// share says 0 and 100 per cent only for none and for all.
func (s OverviewPage) share(ctx context.Context, count int) string {
	percent := (count*200 + s.Counts.Total) / (2 * s.Counts.Total)
	if count > 0 && count < s.Counts.Total {
		percent = min(max(percent, 1), 99)
	}
	return ui.F(ctx, "overview.share", msg.Args{Count: percent})
}

// filledFields parts the fields into those that some record has or must have, and the names of the rest.
func (s OverviewPage) filledFields(ctx context.Context) (shown []*profile.Field, unused []string) {
	for _, field := range s.Fields {
		if s.count(search.Filled, string(field.Term.Plain())) > 0 || field.Obligation == profile.Required {
			shown = append(shown, field)
		} else {
			unused = append(unused, field.Label.In(ui.Lang(ctx)))
		}
	}
	return shown, unused
}

func (s OverviewPage) browsePath(field *profile.Field) string {
	return s.Path(route.Browse.Path(), url.Values{batch.FieldControl: {string(field.Term.Plain())}})
}

// remedy returns the path of the batch change that deals with a problem, and the id of its wording, if there is one.
func (s OverviewPage) remedy(problem string) (path, id string) {
	affected := s.narrowed(search.Filter{Kind: search.Problems, Text: problem})
	found, fixes := search.ParseProblem(problem), batch.FixesOf(problem)
	element := found.Field.Element()
	switch {
	case len(fixes) > 1:
		return affected.changePath(batch.Change{Action: batch.Fix, Problem: fixes[0]}), "overview.fix"
	case len(fixes) == 1:
		return affected.Path(route.BatchPreview.Path(), batch.Change{Action: batch.Fix, Problem: problem}.Values()), "overview.fix"
	case found.Code == profile.MissingCode && element != dc.Title && element != dc.Identifier:
		return affected.changePath(batch.Change{Action: batch.Add, Field: found.Field}), "overview.add"
	}
	return "", ""
}

// severityOf tells what keeps a record from being ready from the other problems.
func severityOf(problem string) dc.Severity {
	if profile.IsNeeded(search.ParseProblem(problem).Code) {
		return dc.Needed
	}
	return dc.Check
}
