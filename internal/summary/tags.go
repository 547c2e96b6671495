package summary

import (
	"slices"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/profile"
	"claru/internal/search"
	"claru/store"
)

func stateTags(e *engine.Engine, record dc.Record, line store.Line, problems []dc.Problem) []search.Tag {
	p, readiness, published := e.ProfileOf(record), search.Ready, search.No
	if line.Needed > 0 {
		readiness = search.NotReady
	} else if line.Checks > 0 {
		readiness = search.ToCheck
	}
	if record.Published {
		published = search.Yes
	}
	var filled []search.Kind
	var found []search.Problem
	for _, v := range record.Values {
		filled = append(filled, engine.KindOf(p, v.Term))
	}
	if len(p.ActingCreators(record)) > 0 {
		filled = append(filled, search.Kind(dc.Creator))
	}
	for _, problem := range problems {
		if problem.Code != profile.RecommendedCode {
			found = append(found, search.Problem{Code: problem.Code, Field: p.Field(problem.Field).Term})
		}
	}
	tags := []search.Tag{
		{Kind: search.Profile, Text: record.Profile}, {Kind: search.Readiness, Text: readiness}, {Kind: search.Published, Text: published},
	}
	if record.Collection != "" {
		filled = append(filled, search.Collection)
	}
	return append(tags, search.FilledTag(filled), search.ProblemsTag(found))
}

func valueTags(e *engine.Engine, record dc.Record) []search.Tag {
	p, tags := e.ProfileOf(record), make([]search.Tag, 0, len(record.Values))
	actingCreators := p.ActingCreators(record)
	for _, v := range record.Values {
		switch field, element := p.FieldOf(v.Term), v.Term.Element(); {
		case field.HoldsDate(v):
			if element == dc.Date || element == dc.Coverage {
				tags = append(tags, yearsTags(e, dates.Read(v.Text))...)
			}
		case engine.HasHeadings(field) && v.Text != "" && v.Text != dc.Null && v.Length() <= engine.LongestShown && field.BuilderOf(v) == nil:
			tag := search.Tag{Kind: engine.KindOf(p, v.Term), Text: v.Text, Scheme: v.Scheme, URI: v.URI, Secrecy: engine.SecrecyOf(field, v)}
			tags = append(tags, tag)
			if slices.Contains(actingCreators, v.Term) {
				tag.Kind = search.Kind(dc.Creator)
				tags = append(tags, tag)
			}
		}
	}
	return tags
}

func placeTags(e *engine.Engine, record dc.Record) (tags []search.Tag) {
	p := e.ProfileOf(record)
	for _, v := range record.Values {
		if area, located := p.AreaOf(v); located {
			tags = append(tags, search.PlaceTag(area.Centre()))
		}
	}
	return tags
}

// yearsTags counts an ambiguous date too, if all its readings fall in the same years.
func yearsTags(e *engine.Engine, reading dates.Reading) []search.Tag {
	if reading.HasSpan() {
		return []search.Tag{search.YearsTag(reading.Widened(e.Settings.WidenYears))}
	}
	var tags []search.Tag
	for _, choice := range reading.Choices {
		tags = append(tags, search.YearsTag(choice.Span))
	}
	if tags = slices.Compact(tags); len(tags) > 1 {
		return nil
	}
	return tags
}
