package catalog

import "hash/maphash"

// mostRecalled bounds the memory that one pass over many records spends on knowing them again.
const mostRecalled = 250_000

// recalled holds the hashes of some texts.
type recalled map[uint64]struct{}

var recallSeed = maphash.MakeSeed()

// again reports whether it has been given the text before. An empty one never counts.
func (r recalled) again(text string) bool {
	hash := maphash.String(recallSeed, text)
	_, met := r[hash]
	if len(r) < mostRecalled {
		r[hash] = struct{}{}
	}
	return met && text != ""
}
