package sets

import "hash/maphash"

// mostSeen bounds the memory that one pass over many records spends on finding repeats.
const mostSeen = 250_000

// Seen holds the hashes of the texts met so far.
type Seen map[uint64]struct{}

var seed = maphash.MakeSeed()

// Add notes a text, and reports whether it is a repeat. An empty text never is.
func (s Seen) Add(text string) (repeated bool) {
	hash := maphash.String(seed, text)
	_, met := s[hash]
	if len(s) < mostSeen {
		s[hash] = struct{}{}
	}
	return met && text != ""
}
