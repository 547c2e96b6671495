package account

import (
	"context"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base32"
	"errors"
	"fmt"

	"claru/internal/msg"
	"claru/store"
)

// A Request stands for one press of a button that makes a link. The link is derived from it, so a second click
// or a reload gives the same link, although neither the request nor the link is stored.
type Request string

// NewRequest returns a request for a form to carry.
func NewRequest() Request { return Request(rand.Text()) }

// Valid reports whether the request is as long as [NewRequest] makes them. A shorter one could be guessed.
func (r Request) Valid() bool { return len(r) >= tokenLength }

const tokenLength = 26

// ErrLinkReplaced is returned for a request whose link no longer works.
var ErrLinkReplaced = msg.New("link.replaced", msg.Args{})

// InviteOnce is [Accounts.Invite] for a request that may come twice. [Accounts.LinkOf] gives its link.
func (a *Accounts) InviteOnce(ctx context.Context, name string, role store.Role, request Request) (store.User, error) {
	// A double click abandons the first request, which must not then leave an account without its link.
	ctx = context.WithoutCancel(ctx)
	a.inviting.Lock()
	defer a.inviting.Unlock()
	earlier, err := a.store.UserByNameKey(ctx, nameKey(name))
	if err == nil && earlier.Role == role {
		if _, err := a.LinkOf(ctx, earlier, request); !errors.Is(err, ErrLinkReplaced) {
			return earlier, err
		}
	}
	added, err := a.addInvited(ctx, name, role)
	if err != nil {
		return store.User{}, err
	}
	return added, a.MakeLink(ctx, added, request)
}

// MakeLink is [Accounts.NewLink] for a request that may come twice. [Accounts.LinkOf] gives its link.
func (a *Accounts) MakeLink(ctx context.Context, user store.User, request Request) error {
	token, err := a.tokenOf(ctx, user, request)
	if err != nil {
		return err
	}
	_, err = a.putLink(ctx, user, token)
	return err
}

// LinkOf returns the link that a request made for an account, for as long as it works.
func (a *Accounts) LinkOf(ctx context.Context, user store.User, request Request) (Link, error) {
	token, err := a.tokenOf(ctx, user, request)
	if err != nil {
		return Link{}, err
	}
	expires, err := a.store.LinkExpiry(ctx, hashToken(token), user.ID, a.Now())
	if errors.Is(err, store.ErrNotFound) {
		return Link{}, ErrLinkReplaced
	}
	return Link{Token: token, Expires: expires}, err
}

// tokenOf depends on the password too, so that repeating a request cannot revive a link that has been used.
func (a *Accounts) tokenOf(ctx context.Context, user store.User, request Request) (string, error) {
	secret, err := a.store.CookieKey(ctx)
	if err != nil {
		return "", err
	}
	mac := hmac.New(sha256.New, []byte(secret))
	fmt.Fprintf(mac, "one-time link %d %q %q", user.ID, user.PasswordHash, request)
	return base32.StdEncoding.EncodeToString(mac.Sum(nil))[:tokenLength], nil
}
