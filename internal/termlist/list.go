// Package termlist holds an institution's own list of terms for a field: read from a file, suggested, and written out.
package termlist

import (
	"slices"
	"strings"

	"claru/internal/search"
)

// Entry is one term.
type Entry struct {
	Text string `json:"text"`
	URI  string `json:"uri,omitempty"`
	Note string `json:"note,omitempty"`
}

// List is ready to suggest from. The zero List is empty.
type List struct {
	entries []Entry
	folded  []string // with a space before each word
}

// New returns a list of the entries, in their order.
func New(entries []Entry) List {
	list := List{entries: entries, folded: make([]string, len(entries))}
	for i, entry := range entries {
		list.folded[i] = " " + search.Fold(entry.Text)
	}
	return list
}

// Entries returns all the terms. The caller must not change them.
func (l List) Entries() []Entry { return l.entries }

// Suggest returns up to limit terms in which a word starts with each word typed, whatever their case and accents.
// The very term comes first, then those that begin as typed, then the rest, each in the order of the list.
func (l List) Suggest(typed string, limit int) []Entry {
	whole := " " + search.Fold(typed)
	var starts []string
	for word := range strings.FieldsSeq(whole) {
		starts = append(starts, " "+word)
	}
	var equal, beginning, others []Entry
	for i, folded := range l.folded {
		switch {
		case folded == whole:
			equal = append(equal, l.entries[i])
		case len(beginning) >= limit:
		case strings.HasPrefix(folded, whole):
			beginning = append(beginning, l.entries[i])
		case len(others) < limit && !slices.ContainsFunc(starts, func(start string) bool { return !strings.Contains(folded, start) }):
			others = append(others, l.entries[i])
		}
	}
	found := slices.Concat(equal, beginning, others)
	return found[:min(len(found), limit)]
}
