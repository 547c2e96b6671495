package search

import "iter"

// hashTable files the positions of a growing list under their hashes. It takes a fifth of the memory of a map,
// and holds no pointers. A hash may have many positions, so the caller compares what is at each.
type hashTable struct {
	heads []int32 // for each bucket, one more than its latest position
	items []hashed
}

type hashed struct {
	hash uint32
	next int32 // likewise, the one before it in its bucket
}

// add files the next position.
func (t *hashTable) add(hash uint32) {
	t.items = append(t.items, hashed{hash: hash})
	first := len(t.items) - 1
	if len(t.items) > 2*len(t.heads) {
		t.heads, first = make([]int32, max(8, 2*len(t.heads))), 0
	}
	for position := first; position < len(t.items); position++ {
		head := t.headOf(t.items[position].hash)
		t.items[position].next, *head = *head, int32(position+1)
	}
}

func (t *hashTable) headOf(hash uint32) *int32 { return &t.heads[hash&uint32(len(t.heads)-1)] }

// with yields the positions that have a hash, the latest first.
func (t *hashTable) with(hash uint32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		if len(t.heads) == 0 {
			return
		}
		for next := *t.headOf(hash); next > 0; next = t.items[next-1].next {
			if t.items[next-1].hash == hash && !yield(next-1) {
				return
			}
		}
	}
}
