package account

import (
	"net/netip"
	"strconv"
	"testing"
	"time"
)

func TestPauseGrowsToAMinuteAndIsForgotten(t *testing.T) {
	slower, now := newThrottle(), time.Now()
	g := newAttemptKey(netip.MustParseAddr("192.0.2.1"), "nóra")
	for i, seconds := range []time.Duration{0, 0, 0, 0, 2, 4, 8, 16, 32, 60, 60} {
		slower.countWrong(g, now)
		if wait := slower.wait(g, now); wait != seconds*time.Second {
			t.Errorf("after %d guesses: %v", i+1, wait)
		}
	}
	now = now.Add(forgetGuessesAfter + time.Second)
	slower.countWrong(g, now)
	if wait := slower.wait(g, now); wait != 0 {
		t.Errorf("after a rest: %v", wait)
	}
}

func TestGuessingAtManyNamesIsSlowedInBoundedMemory(t *testing.T) {
	slower, now := newThrottle(), time.Now()
	for i := range 2 * maxAttemptKeys {
		slower.countWrong(newAttemptKey(netip.MustParseAddr("2001:db8::1"), strconv.Itoa(i)), now)
	}
	if wait := slower.wait(newAttemptKey(netip.MustParseAddr("2001:db8::2"), "another"), now); wait != longestPause {
		t.Errorf("the same network waits %v", wait)
	}
	if size := slower.recent.Len(); size > maxAttemptKeys {
		t.Errorf("%d entries", size)
	}
}
