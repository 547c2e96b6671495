package vocabulary

import (
	"context"
	"iter"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"claru/internal/search"
	"claru/store"
)

const (
	usualLimit = 10
	mostWords  = 24 // of a query; no label needs more to be found

	fewMatches     = 3  // below which near spellings are tried
	shortestNear   = 4  // letters
	lettersPerSlip = 4  // of a near spelling
	nearLabelsRead = 60 // for each name that is tried
)

// Suggest returns the terms with a label in which each typed word begins a word, best first.
// A place's name may be followed by its county. If little matches, near spellings are added.
func (l *Library) Suggest(ctx context.Context, q Query) ([]Match, error) {
	words := strings.Fields(search.Fold(q.Text))
	if len(words) == 0 {
		return nil, nil
	}
	among, err := l.All(ctx)
	if err != nil {
		return nil, err
	}
	among = slices.DeleteFunc(among, func(v Vocabulary) bool {
		return q.Field != "" && !v.Serves(q.Field) || q.Only != 0 && v.ID != q.Only
	})
	h := hunt{concepts: l.store.Concepts(), lang: askedLanguage(q.Lang), limit: q.Limit, found: map[int64]candidate{}}
	if h.limit <= 0 {
		h.limit = usualLimit
	}
	if err := h.through(ctx, among, words[:min(len(words), mostWords)]); err != nil || len(h.found) == 0 {
		return nil, err
	}
	concepts, err := l.store.Concepts().ByID(ctx, h.best()...)
	var matches []Match
	for _, term := range termsOf(concepts, among, q.Lang) {
		matches = append(matches, term.reachedBy(h.found[term.ID].ConceptLabel))
	}
	return matches, err
}

// hunt gathers the best label of each concept that might be suggested.
// The store gives labels nearly in order of rank, so it reads only a few, however many match.
type hunt struct {
	concepts store.Concepts
	lang     string
	limit    int
	found    map[int64]candidate
}

func (h *hunt) through(ctx context.Context, among []Vocabulary, words []string) error {
	for _, v := range among {
		if err := h.byWords(ctx, v, words); err != nil {
			return err
		}
	}
	if plain := withoutWordForCounty(words); len(h.found) == 0 && len(plain) < len(words) {
		return h.through(ctx, among, plain)
	}
	if len(h.found) >= fewMatches || h.hasVeryLabel() {
		return nil
	}
	for _, v := range among {
		if err := h.byNearSpelling(ctx, v, words); err != nil {
			return err
		}
	}
	return nil
}

// withoutWordForCounty makes "Newtown, Co. Clare" into "Newtown Clare".
func withoutWordForCounty(words []string) []string {
	return append(words[:1:1], slices.DeleteFunc(slices.Clone(words[1:]), func(word string) bool {
		return word == "co" || word == "county" || word == "contae"
	})...)
}

// byWords asks for each rank of label in particular only if there are more than are wanted.
func (h *hunt) byWords(ctx context.Context, v Vocabulary, words []string) error {
	asked := store.LabelSearch{Words: words, Leading: true}
	read, err := h.take(h.concepts.Search(ctx, v.edition, asked), words)
	if err != nil {
		return err
	}
	if read.full {
		if full, err := h.byWholeLabel(ctx, v, words); err != nil || full {
			return err
		}
	} else {
		asked.Leading = false
		if read, err = h.take(h.concepts.Search(ctx, v.edition, asked), words); err != nil {
			return err
		}
	}
	if read.full && read.foreign {
		asked.Lang = h.lang
		_, err = h.take(h.concepts.Search(ctx, v.edition, asked), words)
	}
	return err
}

func (h *hunt) byWholeLabel(ctx context.Context, v Vocabulary, words []string) (full bool, err error) {
	folded := strings.Join(words, " ")
	whole, err := h.take(h.concepts.Spelt(ctx, v.edition, outlineOf(folded), folded, ""), words)
	if err == nil && whole.full && whole.foreign {
		_, err = h.take(h.concepts.Spelt(ctx, v.edition, outlineOf(folded), folded, h.lang), words)
	}
	return whole.full, err
}

// tally says what came of reading some labels.
type tally struct {
	full    bool // they were of as many concepts as are wanted, and there may be more
	foreign bool // some were in another language than was asked for
}

// take reads labels until they are of as many concepts as are wanted.
func (h *hunt) take(labels iter.Seq2[store.ConceptLabel, error], words []string) (t tally, err error) {
	seen := map[int64]bool{}
	for label, err := range labels {
		if err != nil {
			return t, err
		}
		h.consider(candidate{ConceptLabel: label, fit: fitOf(label, words)})
		seen[label.Concept] = true
		t.foreign = t.foreign || label.Lang != h.lang && label.Lang != noLanguage
		t.full = len(seen) >= h.limit
		if t.full {
			break
		}
	}
	return t, nil
}

// byNearSpelling tries the words as a name, and in a gazetteer also as a name and a county of one or two words.
func (h *hunt) byNearSpelling(ctx context.Context, v Vocabulary, words []string) error {
	fewest := len(words)
	if v.Places > 0 {
		fewest = max(1, len(words)-2)
	}
	for n := len(words); n >= fewest; n-- {
		if err := h.nearName(ctx, v, strings.Join(words[:n], " "), words[n:]); err != nil {
			return err
		}
	}
	return nil
}

func (h *hunt) nearName(ctx context.Context, v Vocabulary, name string, county []string) error {
	letters := utf8.RuneCountInString(name)
	if letters < shortestNear {
		return nil
	}
	allowed, read := min((letters+1)/lettersPerSlip, 3), 0
	for label, err := range h.concepts.Outlined(ctx, v.edition, outlineOf(name)) {
		read++
		if err != nil || read > nearLabelsRead {
			return err
		}
		switch whole, beginning := slips(name, label.Folded); {
		case !inCounty(label, county):
		case whole <= allowed:
			h.consider(candidate{label, nearLabel, whole})
		case beginning < allowed:
			h.consider(candidate{label, nearBeginning, beginning})
		}
	}
	return nil
}

func (h *hunt) consider(c candidate) {
	if held, found := h.found[c.Concept]; !found || compareCandidates(c, held, h.lang) < 0 {
		h.found[c.Concept] = c
	}
}

func (h *hunt) hasVeryLabel() bool {
	for _, c := range h.found {
		if c.fit == veryLabel {
			return true
		}
	}
	return false
}

// best returns the ids of the concepts to suggest, in order.
func (h *hunt) best() []int64 {
	ranked := slices.SortedFunc(maps.Values(h.found), func(a, b candidate) int { return compareCandidates(a, b, h.lang) })
	ids := make([]int64, min(len(ranked), h.limit))
	for i := range ids {
		ids[i] = ranked[i].Concept
	}
	return ids
}
