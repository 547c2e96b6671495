package search

import "claru/internal/dc"

// The house fields share the column "other". To be searched on its own, each has its words there
// a second time, behind a mark that nobody can type.

// houseFields gives the names by which a search asks for one of them.
var houseFields = map[string]dc.Term{"accession": dc.AccessionNumber, "shelf": dc.Shelf, "note": dc.StaffNote}

// markedAs returns words as they are indexed for a search of one house field.
func markedAs(term dc.Term, words []word) []word {
	mark, marked := "¦"+term.Name()+"¦", make([]word, len(words))
	for i, w := range words {
		if w.folded != "" {
			w.folded, w.root = mark+w.folded, mark+w.root
		}
		marked[i] = w
	}
	return marked
}
