package main

import "testing"

func TestALargerHeapIsAllowedASmallerShareOfGarbage(t *testing.T) {
	for live, want := range map[uint64]int{0: 41, 10 << 20: 41, 40 << 20: 25, 1 << 30: 10} {
		if got := garbagePercent(10<<20, live); got != want {
			t.Errorf("with %d bytes live: %d%%, want %d%%", live, got, want)
		}
	}
}
