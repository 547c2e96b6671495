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
	byLetters hashTable          // of positions among the kind's headings, by [letterSum]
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
		l.byOpening = map[string][]int32{}
	}
	for _, id := range x.idsOf(kind)[l.filed:] {
		l.file(id, x.text(id))
	}
	read(l)
}

func (l *lexicon) file(id int32, text string) {
	l.filed++
	folded := Fold(text)
	for word := range strings.FieldsSeq(folded) {
		opening := word[:min(len(word), openingLength)]
		if ids := l.byOpening[opening]; len(ids) == 0 || ids[len(ids)-1] != id {
			l.byOpening[opening] = append(ids, id)
		}
	}
	l.byLetters.add(uint32(letterSum(spellingOf(text).words)))
	// A script with thousands of characters has no slips that are worth trying one by one.
	const largestAlphabet = 128
	for _, r := range folded {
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
		lists := [][]int32{x.idsOf(kind)}
		if len(words) > 0 {
			lists = l.beginning(slices.MaxFunc(words, func(a, b string) int { return len(a) - len(b) }))
		}
		for _, ids := range lists {
			for _, id := range ids {
				uses := int(x.headings[id].uses)
				if text := x.text(id); best.admits(uses, text) && beginsWords(text, words) && !best.has(text) {
					best.add(x.export(id, kind, uses))
				}
			}
		}
	})
	return best.result()
}

// beginning returns lists of the headings that may have a word which begins with a folded text. One may be in several.
func (l *lexicon) beginning(text string) (lists [][]int32) {
	if len(text) >= openingLength {
		return [][]int32{l.byOpening[text[:openingLength]]}
	}
	for opening, ids := range l.byOpening {
		if strings.HasPrefix(opening, text) {
			lists = append(lists, ids)
		}
	}
	return lists
}

// beginsWords reports whether each of the folded beginnings is that of a word in a text.
func beginsWords(text string, beginnings []string) bool {
	folded := " " + Fold(text)
	return !slices.ContainsFunc(beginnings, func(beginning string) bool { return !strings.Contains(folded, " "+beginning) })
}
