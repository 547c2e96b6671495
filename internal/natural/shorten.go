package natural

import (
	"encoding/binary"
	"slices"
	"sync"
)

// usualWeights are the pairs of bytes that the collator gives to the commonest characters, in order.
var usualWeights = sync.OnceValue(func() (weights []uint16) {
	for pair := range slices.Chunk(collated("abcdefghijklmnopqrstuvwxyz ,.-/'1234567890"), 2) {
		weights = append(weights, weightOf(pair))
	}
	slices.Sort(weights)
	return slices.Compact(weights)
})

func weightOf(pair []byte) uint16 {
	var padded [2]byte
	copy(padded[:], pair)
	return binary.BigEndian.Uint16(padded[:])
}

// shorten writes each usual weight of a key as one byte, which nearly halves it and keeps its order among keys.
// Any other pair of bytes follows a byte that sorts between those of the usual weights on either side of it.
func shorten(key []byte) string {
	short, weights := make([]byte, 0, len(key)), usualWeights()
	for pair := range slices.Chunk(key, 2) {
		position, usual := slices.BinarySearch(weights, weightOf(pair))
		rank := byte(2 * position) //nolint:gosec // there are under 50
		if usual && len(pair) == 2 {
			short = append(short, rank+1)
		} else {
			short = append(append(short, rank), pair...)
		}
	}
	return string(short)
}
