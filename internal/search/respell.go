package search

import (
	"slices"

	"claru/internal/dc"
)

// spellingKinds are the names, subjects and places of the public's index and of the staff's.
var spellingKinds = []Kind{Name, Place, Kind(dc.Subject), Kind(dc.Creator), Kind(dc.Spatial)}

// Respelt returns searches in which one word has become a word of a name, subject or place that is one slip from it.
// Records that are under an embargo at the given millisecond lend no words.
func (x *Index) Respelt(text string, now int64) (texts []string) {
	words := looseWords(text)
	if len(words) == 0 {
		return nil
	}
	x.mu.RLock()
	closed, _ := x.closedUses(now)
	x.mu.RUnlock()
	for _, word := range words {
		if nearest := x.nearestWord(word.of(text), closed); nearest != "" {
			respelt := word.replace(text, nearest)
			texts = append(texts, respelt, openEnded(respelt))
		}
	}
	return slices.Compact(texts)
}

// nearestWord looks only at headings with a word that opens as the typed one does, and takes the most used.
func (x *Index) nearestWord(text string, closed map[int32]int) (nearest string) {
	const mostRead = 1000 // of each kind
	typed := spellingOf(text).words
	if len(typed) != 1 || len(typed[0].folded) < shortestSlip-1 {
		return ""
	}
	isNear := func(w spelt) bool { return w.folded != typed[0].folded && isSlip(typed[0], w) }
	toBeat := 0
	for _, kind := range spellingKinds {
		x.consult(kind, func(l *lexicon) {
			read := 0
			for _, id := range l.byOpening[typed[0].folded[:openingLength]] {
				uses := int(x.headings[id].uses) - closed[id]
				if uses <= toBeat {
					continue
				}
				words := spellingOf(x.text(id)).words
				if i := slices.IndexFunc(words, isNear); i >= 0 {
					nearest, toBeat = words[i].typed, uses
				}
				read++
				if read == mostRead {
					return
				}
			}
		})
	}
	return nearest
}
