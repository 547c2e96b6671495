package summary

import (
	"claru/internal/asset"
	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/publicity"
	"claru/internal/search"
	"claru/store"
)

// shownOf derives the public catalogue's entry for a record. Its first step leaves nothing private to derive it from.
func shownOf(e *engine.Engine, record dc.Record) *store.Shown {
	record = publicity.Record(e, record)
	p, tags := e.ProfileOf(record), placeTags(e, record)
	for _, v := range record.Values {
		if filter, exists := publicity.FilterFor(p, v); exists {
			tags = append(tags, search.Tag{Kind: filter.Kind, Text: filter.Text})
		} else if element := v.Term.Element(); p.FieldOf(v.Term).HoldsDate(v) && (element == dc.Date || element == dc.Coverage) {
			tags = append(tags, yearsTags(e, dates.Read(v.Text))...)
		}
	}
	line := LineOf(e, record, nil)
	pictured := asset.KindOf(line.CoverType) == asset.Image
	if pictured {
		tags = append(tags, search.Tag{Kind: search.Pictured, Text: search.Yes})
	}
	return &store.Shown{
		Record: record, Card: search.NewCard(line.Title, line.Identifier, SortingDay(record), tags), Words: search.DocumentOf(record),
		Pictured: pictured,
	}
}
