package search

import (
	"slices"
	"unicode/utf8"

	"claru/internal/msg"
)

// mostPublicFilters is the number of filters that a stranger's search may have, beside one area and a range of dates.
const mostPublicFilters = 8

// CheckModest returns a message if a request asks for more work than a stranger may cause.
func (r Request) CheckModest() error {
	const longestAddress, longestBounds, mostWords, mostPrefixes, shortestPrefix = 6000, 200, 24, 4, 3
	// The dates and one area have room of their own, so that the histogram and the map can narrow any search.
	rest, bounds := Request{Text: r.Text, Filters: r.Filters}, r.From+r.To
	if i := slices.IndexFunc(r.Filters, Filter.isArea); i >= 0 {
		rest, bounds = rest.Without(r.Filters[i]), bounds+r.Filters[i].Text
	}
	if len(rest.Values().Encode()) > longestAddress || len(bounds) > longestBounds { // every link on the page repeats them
		return msg.New("public-search.too-long", msg.Args{})
	}
	if len(rest.Filters) > mostPublicFilters {
		return msg.New("public-search.too-many-filters", msg.Args{Count: mostPublicFilters})
	}
	query, words, prefixes := Parse(r.Text), 0, 0
	for _, phrase := range append(query.Wanted, query.Unwanted...) {
		typed := phrase.Spellings[0]
		words += len(typed)
		if !phrase.Prefix {
			continue
		}
		prefixes++
		if last := typed[len(typed)-1]; utf8.RuneCountInString(last) < shortestPrefix {
			return msg.New("public-search.short-star", msg.Args{Text: last})
		}
	}
	if words > mostWords {
		return msg.New("public-search.too-many-words", msg.Args{Count: mostWords})
	}
	if prefixes > mostPrefixes {
		return msg.New("public-search.too-many-stars", msg.Args{Count: mostPrefixes})
	}
	return nil
}
