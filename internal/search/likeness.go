package search

import (
	"iter"
	"slices"
	"strings"
)

// UsualSpelling returns the most used heading that is [Alike] to a text, if more records have it than have the text.
// The record with the given number is not counted.
func (x *Index) UsualSpelling(kind Kind, text string, except int64) (usual Heading, found bool) {
	typed := spellingOf(text)
	x.consult(kind, func(l *lexicon) {
		if l.filed == 0 {
			return
		}
		toBeat := 0
		if id, known := x.idOf(kind, text); known {
			toBeat = x.usesBeside(id, except)
		}
		for sum := range l.sumsNear(typed) {
			for position := range l.byLetters.with(uint32(sum)) {
				id := x.byKind[kind].ids[position]
				if uses := x.usesBeside(id, except); uses > toBeat && typed.like(spellingOf(x.text(id))) {
					usual, found, toBeat = x.export(id, kind, uses), true, uses
				}
			}
		}
	})
	return usual, found
}

func (x *Index) usesBeside(id int32, except int64) int {
	uses := int(x.headings[id].uses)
	if except > 0 && except < int64(len(x.entries)) && slices.Contains(x.tagsOf(int32(except)), id) {
		uses--
	}
	return uses
}

// sumsNear yields a spelling's own sum, and those with one letter dropped, added or changed.
func (l *lexicon) sumsNear(s spelling) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		whole := letterSum(s.words)
		sums := []uint64{whole}
		for _, w := range s.words {
			for _, r := range w.folded {
				if without := whole - scramble(uint64(r)); len(w.folded) >= shortestSlip && !slices.Contains(sums, without) {
					sums = append(sums, without)
				}
			}
		}
		for _, sum := range sums {
			if !yield(sum) {
				return
			}
			for _, r := range l.alphabet {
				if with := sum + scramble(uint64(r)); with != whole && !yield(with) {
					return
				}
			}
		}
	}
}

// Namesakes returns up to limit records that have a card's title, whatever its case and accents,
// and that start on its day or have no date. An undated card matches any date.
func (x *Index) Namesakes(card Card, limit int) (numbers []int64) {
	keys, _ := card.unpack()
	x.mu.RLock()
	defer x.mu.RUnlock()
	order := x.orders[ByTitle]
	first, _ := slices.BinarySearchFunc(order, keys.title, func(number int32, key string) int {
		return strings.Compare(string(x.titleKeyOf(number)), key)
	})
	for _, number := range order[first:] {
		e := &x.entries[number]
		if len(numbers) == limit || string(x.titleKeyOf(number)) != keys.title {
			break
		}
		if e.day == keys.day || e.day == undated || keys.day == undated {
			numbers = append(numbers, int64(number))
		}
	}
	return numbers
}
