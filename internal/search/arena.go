package search

import "strings"

// arena keeps many short slices end to end. That takes less memory than one allocation each,
// and leaves the garbage collector no pointers to follow.
type arena[T byte | int32] struct {
	blocks [][]T
	size   int // of all that was put, in use or not
}

// place says where in an arena a slice is.
type place struct {
	start, length uint32 // the start counts blockSize for each earlier block
}

// A slice longer than this has a block to itself.
const blockSize = 1 << 12

func (a *arena[T]) put(items []T) place {
	if last := len(a.blocks) - 1; last < 0 || cap(a.blocks[last])-len(a.blocks[last]) < len(items) {
		a.blocks = append(a.blocks, make([]T, 0, max(blockSize, len(items))))
	}
	last := len(a.blocks) - 1
	at := place{uint32(last*blockSize + len(a.blocks[last])), uint32(len(items))}
	a.blocks[last], a.size = append(a.blocks[last], items...), a.size+len(items)
	return at
}

func (a *arena[T]) get(at place) []T {
	if at.length == 0 {
		return nil
	}
	return a.blocks[at.start/blockSize][at.start%blockSize:][:at.length]
}

// textArena is an arena of strings.
type textArena struct {
	blocks []string
	open   strings.Builder // holds the last block, and never outgrows it
}

const textBlockSize = 1 << 16

// put keeps a text that is shorter than a block, and returns where it starts.
func (a *textArena) put(text string) uint32 {
	if a.blocks == nil || a.open.Len()+len(text) >= textBlockSize {
		a.open.Reset()
		a.open.Grow(textBlockSize)
		a.blocks = append(a.blocks, "")
	}
	last := len(a.blocks) - 1
	start := last*textBlockSize + a.open.Len()
	a.open.WriteString(text)
	a.blocks[last] = a.open.String()
	return uint32(start)
}

func (a *textArena) get(start uint32, length uint16) string {
	return a.blocks[start/textBlockSize][start%textBlockSize:][:length]
}
