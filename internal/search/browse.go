package search

import (
	"bytes"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
)

// Containing returns a test of whether a heading holds every word typed, whatever their case and accents.
func Containing(typed string) func(Heading) bool {
	words := strings.Fields(Fold(typed))
	return func(h Heading) bool {
		if len(words) == 0 {
			return strings.Contains(h.Text, typed) // punctuation alone, or nothing
		}
		folded := Fold(h.Text)
		return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(folded, word) })
	}
}

// SortAlphabetically puts headings in the order of a dictionary, with numbers in order.
func SortAlphabetically(headings []Heading) {
	type keyed struct {
		key     []byte
		heading *Heading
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
