package search

import (
	"math/bits"
	"runtime"
	"slices"
	"strings"
	"sync"
	"unicode"
	"weak"
)

// lexicon files the headings of one kind under keys, so that a cataloguer's typing never has them all read.
type lexicon struct {
	mu        sync.Mutex
	filed     int                // how many of the shelf's headings, which only grow
	byOpening map[string][]int32 // by the first few bytes of each word
	byLetters map[uint64][]int32 // by [letterSum]
	alphabet  []rune
}

const openingLength = 3

// lexicons holds each index's lexicons by kind. One is made when it is first needed, and goes with its index.
var lexicons sync.Map

type lexiconKey struct {
	index weak.Pointer[Index]
	kind  Kind
}

// consult brings a kind's lexicon up to date, and keeps it and the index still while they are read.
func (x *Index) consult(kind Kind, read func(*lexicon)) {
	key := lexiconKey{weak.Make(x), kind}
	stored, known := lexicons.LoadOrStore(key, &lexicon{byOpening: map[string][]int32{}, byLetters: map[uint64][]int32{}})
	if !known {
		runtime.AddCleanup(x, func(key lexiconKey) { lexicons.Delete(key) }, key)
	}
	l := stored.(*lexicon)
	l.mu.Lock()
	defer l.mu.Unlock()
	x.mu.RLock()
	defer x.mu.RUnlock()
	for _, id := range x.idsOf(kind)[l.filed:] {
		l.file(id, &x.headings[id])
	}
	read(l)
}

func (l *lexicon) file(id int32, h *heading) {
	l.filed++
	for word := range strings.FieldsSeq(h.folded) {
		for length := range min(len(word), openingLength) {
			if ids := l.byOpening[word[:length+1]]; len(ids) == 0 || ids[len(ids)-1] != id {
				l.byOpening[word[:length+1]] = append(ids, id)
			}
		}
	}
	sum := letterSum(spellingOf(h.text).words)
	l.byLetters[sum] = append(l.byLetters[sum], id)
	// A script with thousands of characters has no slips that are worth trying one by one.
	const largestAlphabet = 128
	for _, r := range h.folded {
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

// Complete is [Index.Suggest] for each keystroke: it reads only the headings that share an opening with what is typed.
func (x *Index) Complete(kind Kind, typed string, limit int) []Heading {
	words := strings.Fields(Fold(typed))
	if len(words) == 0 {
		return x.Suggest(kind, "", limit)
	}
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
			if best.admits(int(h.uses), h.text) && !slices.ContainsFunc(words, func(start string) bool { return !strings.Contains(h.folded, start) }) {
				best.add(h.export(kind, int(h.uses)))
			}
		}
	})
	return best.result()
}
