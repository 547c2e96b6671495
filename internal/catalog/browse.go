package catalog

import (
	"bytes"
	"context"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"claru/internal/profile"
	"claru/internal/search"
)

// Headings returns all the distinct values of a kind among the records of a search, the most used first.
func (c *Catalog) Headings(ctx context.Context, request search.Request, kind search.Kind) ([]search.Heading, error) {
	counts, err := c.Matching(request).Count(ctx, kind)
	return counts.Headings[kind], err
}

// ProfilesOf returns the profiles that some counted records are in, in the order in which profiles are listed.
func (e *Engine) ProfilesOf(counts search.Counts) profile.Set {
	return slices.DeleteFunc(slices.Clone(e.Profiles), func(p *profile.Profile) bool {
		return !slices.ContainsFunc(counts.Headings[search.Profile], func(h search.Heading) bool { return e.Profiles.Of(h.Text) == p })
	})
}

// Containing returns a test of whether a heading holds every word typed, whatever their case and accents.
func Containing(typed string) func(search.Heading) bool {
	words := strings.Fields(search.Fold(typed))
	return func(h search.Heading) bool {
		if len(words) == 0 {
			return strings.Contains(h.Text, typed) // punctuation alone, or nothing
		}
		folded := search.Fold(h.Text)
		return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(folded, word) })
	}
}

// SortAlphabetically puts headings in the order of a dictionary, with numbers in order.
func SortAlphabetically(headings []search.Heading) {
	type keyed struct {
		key     []byte
		heading *search.Heading
	}
	collator, buffer := collate.New(language.Und, collate.Numeric), &collate.Buffer{}
	unsorted, keys := slices.Clone(headings), make([]keyed, len(headings))
	for i := range unsorted {
		keys[i] = keyed{collator.KeyFromString(buffer, unsorted[i].Text), &unsorted[i]}
	}
	slices.SortFunc(keys, func(a, b keyed) int { return bytes.Compare(a.key, b.key) })
	for i, k := range keys {
		headings[i] = *k.heading
	}
}
