package search

import (
	"math/bits"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// lexicon files the headings of one kind under keys, so that a cataloguer's typing never has them all read.
type lexicon struct {
	mu        sync.Mutex
	filed     int                // how many of the kind's headings, which only grow
	byOpening map[string][]int32 // by the first few bytes of each word
	byLetters map[uint64][]int32 // by [letterSum]
	alphabet  []rune
}

const openingLength = 3

// consult brings a kind's lexicon up to date, and keeps it and the index still while they are read.
func (x *Index) consult(kind Kind, read func(*lexicon)) {
	x.mu.RLock()
	defer x.mu.RUnlock()
	l := &lexicon{}
	if known := x.byKind[kind]; known != nil {
		l = &known.lexicon
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.filed == 0 {
		l.byOpening, l.byLetters = map[string][]int32{}, map[uint64][]int32{}
	}
	for _, id := range x.idsOf(kind)[l.filed:] {
		l.file(id, &x.headings[id])
	}
	read(l)
}

func (l *lexicon) file(id int32, h *heading) {
	l.filed++
	for word := range strings.FieldsSeq(h.folded()) {
		for length := range min(len(word), openingLength) {
			if ids := l.byOpening[word[:length+1]]; len(ids) == 0 || ids[len(ids)-1] != id {
				l.byOpening[word[:length+1]] = append(ids, id)
			}
		}
	}
	sum := letterSum(spellingOf(h.text()).words)
	l.byLetters[sum] = append(l.byLetters[sum], id)
	// A script with thousands of characters has no slips that are worth trying one by one.
	const largestAlphabet = 128
	for _, r := range h.folded() {
		if len(l.alphabet) < largestAlphabet && !slices.Contains(l.alphabet, r) && unicode.IsLetter(r) && !standsAlone(r) {
			l.alphabet = append(l.alphabet, r)
		}
	}
}

// letterSum is the same for any order of the letters, and changes by a known amount when one is added or dropped.
func letterSum(words []spelt) (sum uint64) {
	for _, w := range words {
		var number uint64
		for _, r := range w.folded {
			sum, number = sum+scramble(uint64(r)), scramble(number+uint64(r))
		}
		if w.isNumber() {
			sum += number
		}
	}
	return sum
}

func scramble(n uint64) uint64 {
	const goldenRatio = 0x9e3779b97f4a7c15
	high, low := bits.Mul64(n*goldenRatio, n^goldenRatio)
	return high ^ low
}

// Suggest returns the most used values of a kind in which a word starts with each word typed,
// whatever their case and accents. With nothing typed, every value matches.
func (x *Index) Suggest(kind Kind, typed string, limit int) []Heading {
	words := strings.Fields(Fold(typed))
	best := ranking{limit: limit}
	x.consult(kind, func(l *lexicon) {
		fewest := x.idsOf(kind)
		for i, word := range words {
			if ids := l.byOpening[word[:min(len(word), openingLength)]]; len(ids) < len(fewest) {
				fewest = ids
			}
			words[i] = " " + word
		}
		for _, id := range fewest {
			h := &x.headings[id]
			if best.admits(int(h.uses), h.text()) && !slices.ContainsFunc(words, func(start string) bool { return !strings.Contains(h.folded(), start) }) {
				best.add(x.export(h, kind, int(h.uses)))
			}
		}
	})
	return best.result()
}
