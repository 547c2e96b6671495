package account

import (
	"context"
	"errors"
	"fmt"
	"math"
	"net/netip"
	"time"

	"claru/internal/msg"
	"claru/store"
)

// ErrWrongPassword is also the answer for a name that has no account.
var ErrWrongPassword = msg.New("signin.wrong", msg.Args{})

// SlowedError refuses an attempt, unchecked, because it comes too soon after several wrong ones.
type SlowedError struct{ Wait time.Duration }

// Seconds returns the wait, rounded up.
func (e SlowedError) Seconds() int { return int(math.Ceil(e.Wait.Seconds())) }

func (e SlowedError) Error() string { return e.Unwrap().Error() }

func (e SlowedError) Unwrap() error { return msg.New("signin.slowed", msg.Args{Count: e.Seconds()}) }

// Attempt is one try at signing in.
type Attempt struct {
	Name     string
	Password string
	From     netip.Addr
}

// Authenticate returns the account whose name and password the attempt has.
func (a *Accounts) Authenticate(ctx context.Context, attempt Attempt) (store.User, error) {
	// The throttle is checked while holding the slot, so that guesses sent all at once are counted too.
	release, err := a.awaitHashSlot(ctx)
	if err != nil {
		return store.User{}, err
	}
	defer release()
	key := nameKey(attempt.Name)
	throttled := newAttemptKey(attempt.From, key)
	if wait := a.throttle.wait(throttled, a.Now()); wait > 0 {
		return store.User{}, SlowedError{Wait: wait}
	}
	user, err := a.store.UserByNameKey(ctx, key)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return store.User{}, err
	}
	matches, err := a.passwordMatches(attempt.Password, user.PasswordHash)
	switch {
	case err != nil:
		return store.User{}, fmt.Errorf("check the password: %w", err)
	case !matches:
		a.throttle.countWrong(throttled, a.Now())
		return store.User{}, ErrWrongPassword
	case user.Disabled:
		return store.User{}, msg.New("signin.disabled", msg.Args{})
	}
	a.throttle.reset(throttled)
	return user, nil
}
