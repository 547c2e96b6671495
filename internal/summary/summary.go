// Package summary derives from a record all that is stored beside it.
package summary

import (
	"cmp"
	"slices"

	"claru/internal/asset"
	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/search"
	"claru/store"
)

// Version names the way in which this program derives its tables from the records. It must change whenever [Of] does.
const Version = "11"

// Of derives from a record what lists show, searches use and strangers are offered.
func Of(e *engine.Engine, record dc.Record) store.Summary {
	problems := e.Check(record)
	line := LineOf(e, record, problems)
	tags := slices.Concat(stateTags(e, record, line, problems), valueTags(e, record), placeTags(e, record))
	return store.Summary{
		Line: line, Card: search.NewCard(line.Title, line.Identifier, SortingDay(record), tags),
		Words: search.DocumentOf(record), Offer: offerOf(e, record, problems),
	}
}

// With returns [Of] for one engine.
func With(e *engine.Engine) func(dc.Record) store.Summary {
	return func(record dc.Record) store.Summary { return Of(e, record) }
}

// SortingDay is the first day of a record's date, or the last of one that has no start.
func SortingDay(record dc.Record) dates.Day {
	date, _ := record.First(dc.Date)
	span := dates.Read(date.Text).Span
	return cmp.Or(span.First, span.Last)
}

// coverOf returns the file that stands for a record: its first picture, or else its first file, if it has any.
func coverOf(record dc.Record) dc.File {
	if len(record.Files) == 0 {
		return dc.File{}
	}
	return cmp.Or(asset.FirstPicture(record.Files), record.Files[0])
}

// LineOf returns what a list shows of a record with the given problems.
func LineOf(e *engine.Engine, record dc.Record, problems []dc.Problem) store.Line {
	title, _ := record.First(dc.Title)
	date, _ := record.First(dc.Date)
	creator, _ := record.First(dc.Creator)
	if acting := e.ProfileOf(record).ActingCreators(record); len(acting) > 0 {
		creator, _ = record.First(acting[0])
	}
	cover := coverOf(record)
	line := store.Line{
		Profile:    record.Profile,
		Title:      dc.Excerpt(title.Text, engine.LongestShown),
		TitleLang:  dc.Excerpt(title.Lang, engine.LongestShown),
		Creator:    dc.Excerpt(creator.Text, engine.LongestShown),
		Date:       dc.Excerpt(dates.Wording(date.Text), engine.LongestShown),
		Identifier: dc.Excerpt(e.OwnIdentifier(record), engine.LongestShown),
		Cover:      cover.SHA256,
		CoverType:  cover.MediaType,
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
