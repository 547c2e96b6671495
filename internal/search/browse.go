package search

import (
	"slices"
	"strings"

	"claru/internal/natural"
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
	natural.Sort(headings, func(h Heading) string { return h.Text })
}
