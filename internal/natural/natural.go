// Package natural orders texts as people expect: P/4 before P/20, whatever the capitals and accents.
package natural

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
)

// A collator keeps state, so each goroutine needs its own.
var collators = sync.Pool{New: func() any { return collate.New(language.Und, collate.Loose, collate.Numeric) }}

var digitRun = regexp.MustCompile(`[0-9]+`)

// Key returns bytes whose plain order is the text's natural one.
func Key(text string) string {
	// The collator gives zero no weight, and would put P/0/1 after P/1. A 1 before every number keeps their order.
	text = digitRun.ReplaceAllStringFunc(text, func(digits string) string { return "1" + strings.TrimLeft(digits, "0") })
	return shorten(collated(text))
}

func collated(text string) []byte {
	collator := collators.Get().(*collate.Collator)
	defer collators.Put(collator)
	return collator.KeyFromString(&collate.Buffer{}, text)
}

// Sort orders items by their texts. Those whose texts have the same key stay as they were.
func Sort[T any](items []T, textOf func(T) string) {
	type keyed struct {
		key  string
		item T
	}
	sorted := make([]keyed, len(items))
	for i, item := range items {
		sorted[i] = keyed{Key(textOf(item)), item}
	}
	slices.SortStableFunc(sorted, func(a, b keyed) int { return strings.Compare(a.key, b.key) })
	for i := range sorted {
		items[i] = sorted[i].item
	}
}
