package search

import (
	"iter"
	"math/bits"
)

// bitset is a set of small numbers: those of records, or of headings.
type bitset []uint64

func newBitset(size int) bitset { return make(bitset, size/64+1) }

// bitsetOf ignores numbers past the size: their records were saved since the index was brought up to date.
func bitsetOf(size int, numbers []int32) bitset {
	set := newBitset(size)
	for _, n := range numbers {
		if int(n) < size {
			set.add(n)
		}
	}
	return set
}

func (s bitset) add(n int32)      { s[n/64] |= 1 << (n % 64) }
func (s bitset) remove(n int32)   { s[n/64] &^= 1 << (n % 64) }
func (s bitset) has(n int32) bool { return s[n/64]&(1<<(n%64)) != 0 }

func (s bitset) hasAny(numbers []int32) bool {
	for _, n := range numbers { //nolint:modernize // a filter asks this of every record, and a callback is slower
		if s.has(n) {
			return true
		}
	}
	return false
}

func (s bitset) keepOnly(other bitset) {
	for i := range s {
		s[i] &= other[i]
	}
}

func (s bitset) dropAll(other bitset) {
	for i := range s {
		s[i] &^= other[i]
	}
}

func (s bitset) count() (count int) {
	for _, word := range s {
		count += bits.OnesCount64(word)
	}
	return count
}

func (s bitset) all() iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(int32(i*64 + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}
