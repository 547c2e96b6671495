package account

import (
	"context"
	"errors"
	"time"

	"claru/internal/msg"
	"claru/store"
)

const linkLifetime = 7 * 24 * time.Hour

// ErrLinkSpent is returned for a link that has been used, has expired or never existed.
var ErrLinkSpent = msg.New("link.spent", msg.Args{})

// Link lets whoever holds it choose one account's password, once.
type Link struct {
	Token   string
	Expires time.Time
}

// NewLink makes a link for an account, in place of any earlier one. The present password works until it is used.
func (a *Accounts) NewLink(ctx context.Context, user store.User) (Link, error) {
	token, _ := newToken()
	return a.putLink(ctx, user, token)
}

func (a *Accounts) putLink(ctx context.Context, user store.User, token string) (Link, error) {
	if user.Disabled {
		return Link{}, msg.New("link.disabled", msg.Args{Name: user.Name})
	}
	link := a.linkFromNow(token)
	return link, a.store.PutLink(ctx, hashToken(token), user.ID, link.Expires)
}

// FirstLink makes the link that creates the first administrator, and reports false if there is an account already.
func (a *Accounts) FirstLink(ctx context.Context) (link Link, made bool, err error) {
	token, hash := newToken()
	link = a.linkFromNow(token)
	made, err = a.store.PutFirstLink(ctx, hash, link.Expires)
	return link, made, err
}

func (a *Accounts) linkFromNow(token string) Link {
	return Link{Token: token, Expires: a.Now().Add(linkLifetime)}
}

// LinkUser returns whom a link is for, without using it up. That is the zero user for the first link.
func (a *Accounts) LinkUser(ctx context.Context, token string) (store.User, error) {
	id, err := a.store.LinkUser(ctx, hashToken(token), a.Now())
	if err != nil || id == 0 {
		return store.User{}, spentIfNotFound(err)
	}
	user, err := a.store.User(ctx, id)
	return user, spentIfNotFound(err)
}

// UseLink sets the password of the link's account, and returns that account. Only the first link reads the name.
func (a *Accounts) UseLink(ctx context.Context, token, name, password string) (store.User, error) {
	user, err := a.LinkUser(ctx, token)
	if err == nil && user.ID == 0 {
		user, err = newUser(name, store.Admin)
	}
	if err != nil {
		return store.User{}, err
	}
	user.PasswordHash, err = a.hashNewPassword(ctx, password)
	if err != nil {
		return store.User{}, err
	}
	user, err = a.store.UseLink(ctx, hashToken(token), user, a.Now())
	return user, spentIfNotFound(err)
}

func spentIfNotFound(err error) error {
	if errors.Is(err, store.ErrNotFound) {
		return ErrLinkSpent
	}
	return err
}
