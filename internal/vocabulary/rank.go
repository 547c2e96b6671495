package vocabulary

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"claru/store"
)

// fit says how well a label answers what was typed. The lower is the better.
type fit int

const (
	veryLabel fit = iota
	beginsSo
	hasWords
	nearLabel
	nearBeginning
)

// candidate is a label that a search has turned up.
type candidate struct {
	store.ConceptLabel
	fit   fit
	slips int // for a near spelling
}

// fitOf grades a label that has the typed words. Those at the end that name its county do not count against it.
func fitOf(label store.ConceptLabel, words []string) fit {
	best := hasWords
	for n := len(words); n > 0 && inCounty(label, words[n:]); n-- {
		switch name := strings.Join(words[:n], " "); {
		case label.Folded == name:
			return veryLabel
		case strings.HasPrefix(label.Folded, name):
			best = beginsSo
		}
	}
	return best
}

// inCounty reports whether each of some words begins a word of a label's county.
func inCounty(label store.ConceptLabel, words []string) bool {
	return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(" "+label.County, " "+word) })
}

// compareCandidates puts the better first, for someone who asked in a language.
func compareCandidates(a, b candidate, lang string) int {
	return cmp.Or(
		cmp.Compare(a.fit, b.fit),
		cmp.Compare(a.slips, b.slips),
		trueFirst(a.Preferred, b.Preferred),
		trueFirst(a.Lang == lang || a.Lang == noLanguage, b.Lang == lang || b.Lang == noLanguage),
		cmp.Compare(utf8.RuneCountInString(a.Folded), utf8.RuneCountInString(b.Folded)),
		cmp.Compare(b.Size, a.Size),
		cmp.Compare(a.Folded, b.Folded),
		cmp.Compare(a.Concept, b.Concept),
	)
}
