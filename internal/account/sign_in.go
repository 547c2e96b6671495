package account

import (
	"context"
	"errors"
	"time"

	"claru/store"
)

// SignInLifetime is how long a sign-in lasts without use.
const SignInLifetime = 12 * time.Hour

// Extending a sign-in is a write to disk, so not every request does it.
const extendEvery = 10 * time.Minute

// SignIn returns the token by which a browser acts as someone who has just proved who they are.
func (a *Accounts) SignIn(ctx context.Context, user store.User) (string, error) {
	token, hash := newToken()
	now := a.Now()
	err := a.store.AddSignIn(ctx, hash, store.SignIn{User: user, Expires: now.Add(SignInLifetime)}, now)
	if errors.Is(err, store.ErrNotFound) {
		return "", ErrWrongPassword
	}
	return token, err
}

// SignedIn returns whose token this is, or the zero user if its sign-in is over. Asking keeps the sign-in alive.
func (a *Accounts) SignedIn(ctx context.Context, token string) (store.User, error) {
	hash, now := hashToken(token), a.Now()
	signIn, err := a.store.SignIn(ctx, hash, now)
	if errors.Is(err, store.ErrNotFound) {
		return store.User{}, nil
	}
	if err != nil {
		return store.User{}, err
	}
	if expires := now.Add(SignInLifetime); expires.Sub(signIn.Expires) >= extendEvery {
		// A full disk must not stop people reading, and the next request tries again.
		_ = a.store.ExtendSignIn(ctx, hash, expires)
	}
	return signIn.User, nil
}

// SignOut ends the sign-in that a token belongs to.
func (a *Accounts) SignOut(ctx context.Context, token string) error {
	return a.store.EndSignIn(ctx, hashToken(token))
}
