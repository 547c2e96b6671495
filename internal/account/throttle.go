package account

import (
	"crypto/sha256"
	"net/netip"
	"sync"
	"time"

	"github.com/hashicorp/golang-lru/v2/simplelru"
)

const (
	freeGuessesPerName    = 5
	freeGuessesPerNetwork = 100 // a whole institution may share one address
	firstPause            = 2 * time.Second
	longestPause          = time.Minute
	forgetGuessesAfter    = 15 * time.Minute
	maxAttemptKeys        = 10_000
	networkPrefixBits     = 64 // one IPv6 customer holds all of these addresses
)

// throttle slows wrong passwords. It counts by network, so that a stranger's guesses
// do not shut a person out, and it treats names alike whether or not they exist.
type throttle struct {
	mu     sync.Mutex
	recent *simplelru.LRU[attemptKey, wrongGuesses]
}

// attemptKey is what wrong guesses are counted by: a network and a name. A zero name stands for all names.
type attemptKey struct {
	network netip.Prefix
	name    [sha256.Size]byte // hashed, so that a long name takes no more room
}

type wrongGuesses struct {
	count int
	last  time.Time
}

func newThrottle() *throttle {
	recent, _ := simplelru.NewLRU[attemptKey, wrongGuesses](maxAttemptKeys, nil) // only a size below one fails
	return &throttle{recent: recent}
}

func newAttemptKey(from netip.Addr, nameKey string) attemptKey {
	from = from.Unmap()
	network, _ := from.Prefix(min(from.BitLen(), networkPrefixBits)) // the length is in range
	return attemptKey{network: network, name: sha256.Sum256([]byte(nameKey))}
}

func (k attemptKey) forAllNames() attemptKey { return attemptKey{network: k.network} }

// wait returns how long to wait before the next attempt with this key.
func (t *throttle) wait(k attemptKey, now time.Time) time.Duration {
	t.mu.Lock()
	defer t.mu.Unlock()
	byName, _ := t.recent.Get(k)
	byNetwork, _ := t.recent.Get(k.forAllNames())
	return max(byName.wait(freeGuessesPerName, now), byNetwork.wait(freeGuessesPerNetwork, now))
}

func (t *throttle) countWrong(k attemptKey, now time.Time) {
	t.mu.Lock()
	defer t.mu.Unlock()
	for _, key := range []attemptKey{k, k.forAllNames()} {
		wrong, _ := t.recent.Get(key)
		if now.Sub(wrong.last) > forgetGuessesAfter {
			wrong.count = 0
		}
		t.recent.Add(key, wrongGuesses{count: wrong.count + 1, last: now})
	}
}

func (t *throttle) reset(k attemptKey) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.recent.Remove(k)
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
