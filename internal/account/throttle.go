package account

import (
	"crypto/sha256"
	"net/netip"
	"sync"
	"time"

	"github.com/hashicorp/golang-lru/v2/simplelru"
)

const (
	freeGuessesAtName   = 5
	freeGuessesAtAll    = 100 // a whole institution may share one address
	firstPause          = 2 * time.Second
	longestPause        = time.Minute
	forgetGuessesAfter  = 15 * time.Minute
	rememberedGuessers  = 10_000
	householdPrefixBits = 64 // one IPv6 customer holds all of these addresses
)

// throttle slows wrong passwords. It counts by network, so that a stranger's guesses
// do not shut a person out, and it treats names alike whether or not they exist.
type throttle struct {
	mu     sync.Mutex
	recent *simplelru.LRU[guesser, wrongGuesses]
}

// guesser is a network trying one name, or all names if that is zero.
type guesser struct {
	network netip.Prefix
	name    [sha256.Size]byte // hashed, so that a long name takes no more room
}

type wrongGuesses struct {
	count int
	last  time.Time
}

func newThrottle() *throttle {
	recent, _ := simplelru.NewLRU[guesser, wrongGuesses](rememberedGuessers, nil) // only a size below one fails
	return &throttle{recent: recent}
}

func newGuesser(from netip.Addr, nameKey string) guesser {
	from = from.Unmap()
	network, _ := from.Prefix(min(from.BitLen(), householdPrefixBits)) // the length is in range
	return guesser{network: network, name: sha256.Sum256([]byte(nameKey))}
}

func (g guesser) atAllNames() guesser { return guesser{network: g.network} }

// wait returns how long the guesser must wait before trying again.
func (t *throttle) wait(g guesser, now time.Time) time.Duration {
	t.mu.Lock()
	defer t.mu.Unlock()
	atName, _ := t.recent.Get(g)
	atAll, _ := t.recent.Get(g.atAllNames())
	return max(atName.wait(freeGuessesAtName, now), atAll.wait(freeGuessesAtAll, now))
}

func (t *throttle) countWrong(g guesser, now time.Time) {
	t.mu.Lock()
	defer t.mu.Unlock()
	for _, key := range []guesser{g, g.atAllNames()} {
		wrong, _ := t.recent.Get(key)
		if now.Sub(wrong.last) > forgetGuessesAfter {
			wrong.count = 0
		}
		t.recent.Add(key, wrongGuesses{count: wrong.count + 1, last: now})
	}
}

func (t *throttle) forgive(g guesser) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.recent.Remove(g)
}

func (w wrongGuesses) wait(free int, now time.Time) time.Duration {
	if w.count < free {
		return 0
	}
	pause := firstPause
	for count := free; count < w.count && pause < longestPause; count++ {
		pause = min(2*pause, longestPause)
	}
	// The upper bound matters when the clock has been put back.
	return min(max(w.last.Add(pause).Sub(now), 0), pause)
}
