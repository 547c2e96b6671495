package search

import (
	"unicode/utf8"

	"claru/internal/msg"
)

// MostPublicFilters is the number of filters that a stranger's search may have.
const MostPublicFilters = 8

// CheckModest returns a message if a request asks for more work than a stranger may cause.
func (r Request) CheckModest() error {
	const longestAddress, mostWords, mostPrefixes, shortestPrefix = 6000, 24, 4, 3
	if len(r.Values().Encode()) > longestAddress { // every link on the page repeats it
		return msg.New("public-search.too-long", msg.Args{})
	}
	if len(r.Filters) > MostPublicFilters {
		return msg.New("public-search.too-many-filters", msg.Args{Count: MostPublicFilters})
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
