package catalog

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/search"
	"claru/store"
)

// longestShown is the most characters of a value that a list shows, or that are offered as a suggestion.
const longestShown = 200

// Summarise derives from a record what lists show, searches use and strangers are offered.
// When what it derives changes, so must [derivedVersion].
func (e *Engine) Summarise(record dc.Record) store.Summary {
	problems := e.Check(record)
	line := lineOf(record, problems)
	tags := append(e.stateTags(record, line, problems), e.valueTags(record)...)
	return store.Summary{
		Line: line, Card: search.NewCard(line.Title, sortingDay(record), tags), Words: search.DocumentOf(record), Offer: e.offerOf(record, problems),
	}
}

// sortingDay is the first day of a record's date, or the last of one that has no start.
func sortingDay(record dc.Record) dates.Day {
	date, _ := record.First(dc.Date)
	span := dates.Read(date.Text).Span
	return cmp.Or(span.First, span.Last)
}

func lineOf(record dc.Record, problems []dc.Problem) store.Line {
	title, _ := record.First(dc.Title)
	date, _ := record.First(dc.Date)
	creator, found := record.First(dc.Creator)
	if !found {
		creator, _ = record.First(dc.Contributor)
	}
	line := store.Line{
		Profile:   record.Profile,
		Title:     dc.Excerpt(title.Text, longestShown),
		TitleLang: dc.Excerpt(title.Lang, longestShown),
		Creator:   dc.Excerpt(creator.Text, longestShown),
		Date:      dc.Excerpt(dates.Wording(date.Text), longestShown),
	}
	for _, problem := range problems {
		switch problem.Severity {
		case dc.Needed:
			line.Needed++
		case dc.Check:
			line.Checks++
		case dc.WouldHelp:
		}
	}
	return line
}

func (e *Engine) stateTags(record dc.Record, line store.Line, problems []dc.Problem) []search.Tag {
	p, readiness, published := e.ProfileOf(record), search.Ready, search.No
	if line.Needed > 0 {
		readiness = search.NotReady
	} else if line.Checks > 0 {
		readiness = search.ToCheck
	}
	if record.Published {
		published = search.Yes
	}
	var filled, found []string
	for _, v := range record.Values {
		filled = append(filled, string(KindOf(p, v.Term)))
	}
	for _, problem := range problems {
		if problem.Code != profile.RecommendedCode {
			found = append(found, strings.TrimSpace(problem.Code+" "+string(p.Field(problem.Field).Term)))
		}
	}
	tags := []search.Tag{
		{Kind: search.Profile, Text: record.Profile}, {Kind: search.Readiness, Text: readiness}, {Kind: search.Published, Text: published},
	}
	if record.Collection != "" {
		tags, filled = append(tags, search.Tag{Kind: search.Collection, Text: record.Collection}), append(filled, string(search.Collection))
	}
	return append(tags, listTag(search.Filled, filled), listTag(search.Problems, found))
}

func listTag(kind search.Kind, items []string) search.Tag {
	slices.Sort(items)
	return search.Tag{Kind: kind, Text: strings.Join(slices.Compact(items), "\n")}
}

func (e *Engine) valueTags(record dc.Record) (tags []search.Tag) {
	p := e.ProfileOf(record)
	for _, v := range record.Values {
		switch field, element := p.FieldOf(v.Term), v.Term.Element(); {
		case field.HoldsDate(v):
			if element == dc.Date || element == dc.Coverage {
				tags = append(tags, e.yearsTags(dates.Read(v.Text))...)
			}
		case HasHeadings(field) && v.Text != "" && v.Text != dc.Null && v.Length() <= longestShown && field.BuilderOf(v) == nil:
			tags = append(tags, search.Tag{Kind: KindOf(p, v.Term), Text: v.Text, Scheme: v.Scheme, URI: v.URI})
		}
	}
	return tags
}

// yearsTags counts an ambiguous date too, if all its readings fall in the same years.
func (e *Engine) yearsTags(reading dates.Reading) []search.Tag {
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

// KindOf returns the kind under which values of a term are counted, filtered and suggested: their field's term.
func KindOf(p *profile.Profile, term dc.Term) search.Kind {
	if field := p.FieldOf(term); !field.IsOther() {
		term = field.Term
	}
	return search.Kind(term.Plain())
}

// HasHeadings reports whether a field's values are of the sort that records share, and so are counted and suggested.
func HasHeadings(field *profile.Field) bool {
	element := field.Term.Element()
	return field.Kind == profile.Line && element != dc.Title && element != dc.Identifier && !field.IsOther()
}
