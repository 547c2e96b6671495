// Package present prepares what the pages of more than one feature show.
package present

import (
	"slices"

	"claru/internal/batch"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/profile"
	"claru/internal/search"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
)

// Lines returns the lines of a list of records, in which the words of a query are marked.
func Lines(page []store.Listed, query search.Query) []views.Line {
	lines := make([]views.Line, len(page))
	for i, r := range page {
		lines[i] = views.Line{
			Number: r.Number, Title: r.Title, TitleLang: r.TitleLang, Creator: r.Creator, Date: r.Date,
			Needed: r.Needed, Checks: r.Checks, Modified: r.Modified, Query: query, FileName: r.FileName,
			Identifier: r.Identifier, Cover: r.Cover, CoverType: r.CoverType, Published: r.Published, InPublic: r.InPublic,
			Unapproved: r.Unapproved,
		}
	}
	return lines
}

// Drafts returns the drafts to offer.
func Drafts(drafts []store.Draft) []ui.Draft {
	var offers []ui.Draft
	for _, draft := range drafts {
		title, _ := draft.Record.First(dc.Title)
		if title.Text == "" && len(draft.Record.Files) > 0 {
			title.Text = draft.Record.Files[0].Name
		}
		offers = append(offers, ui.Draft{
			Token: draft.FormToken, First: draft.Form.First, Title: dc.Excerpt(title.Text, 60), Number: draft.Record.Number, Kept: draft.Kept,
		})
	}
	return offers
}

// Scope describes a search whose profiles have been counted, and returns the fields that its records can have.
func Scope(e *engine.Engine, request search.Request, counts search.Counts) (views.Scope, []*profile.Field) {
	used := e.ProfilesOf(counts)
	if len(used) == 0 {
		used = profile.Set{e.DefaultProfile()}
	}
	return views.Scope{Request: request, Profiles: slices.Concat(used, e.Profiles)}, batch.Fields(used)
}
