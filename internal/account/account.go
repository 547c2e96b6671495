// Package account holds the rules for people: names, passwords, sign-ins and one-time links.
// An error that a person can put right is a [msg.Message].
package account

import (
	"crypto/rand"
	"crypto/sha256"
	"sync"
	"time"

	"github.com/alexedwards/argon2id"

	"claru/store"
)

// Accounts manages the people of one catalogue. It is safe for concurrent use.
type Accounts struct {
	// Now is the clock; tests replace it.
	Now func() time.Time
	// Cost is the work that a new password hash takes; tests lower it. Each stored hash records its own cost.
	Cost argon2id.Params

	store     *store.Store
	hashSlots chan struct{}
	throttle  *throttle
	inviting  sync.Mutex
}

// Each hash takes 16 MB, so a crowd at the sign-in page must queue.
const concurrentHashes = 2

// New returns the accounts that are kept in a store.
func New(db *store.Store) *Accounts {
	return &Accounts{
		Now:       time.Now,
		Cost:      argon2id.Params{Memory: 16 << 10, Iterations: 4, Parallelism: 1, SaltLength: 16, KeyLength: 32},
		store:     db,
		hashSlots: make(chan struct{}, concurrentHashes),
		throttle:  newThrottle(),
	}
}

func newToken() (token string, hash []byte) {
	token = rand.Text()
	return token, hashToken(token)
}

// hashToken needs no salt or stretching, because a token is too random to guess.
func hashToken(token string) []byte {
	hash := sha256.Sum256([]byte(token))
	return hash[:]
}
