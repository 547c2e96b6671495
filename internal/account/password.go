package account

import (
	"context"
	"fmt"
	"unicode/utf8"

	"github.com/alexedwards/argon2id"
	"golang.org/x/text/unicode/norm"

	"claru/internal/msg"
	"claru/store"
)

// MinPasswordLength is in characters. Length is the only rule, as others lead to worse passwords.
const MinPasswordLength = 8

const maxPasswordLength = 1000

// CheckPassword says what is wrong with a new password, if anything.
func CheckPassword(password string) error {
	switch length := utf8.RuneCountInString(norm.NFC.String(password)); {
	case length < MinPasswordLength:
		return msg.New("password.short", msg.Args{Count: MinPasswordLength})
	case length > maxPasswordLength:
		return msg.New("password.long", msg.Args{Count: maxPasswordLength})
	}
	return nil
}

// SetPassword replaces a person's password, ends their sign-ins, and returns the account as it now is.
func (a *Accounts) SetPassword(ctx context.Context, user store.User, password string) (store.User, error) {
	hash, err := a.hashNewPassword(ctx, password)
	if err != nil {
		return store.User{}, err
	}
	user.PasswordHash = hash
	return user, a.store.SetPasswordHash(ctx, user.ID, hash)
}

func (a *Accounts) hashNewPassword(ctx context.Context, password string) (string, error) {
	if err := CheckPassword(password); err != nil {
		return "", err
	}
	release, err := a.awaitHashSlot(ctx)
	if err != nil {
		return "", err
	}
	defer release()
	hash, err := argon2id.CreateHash(norm.NFC.String(password), &a.Cost)
	if err != nil {
		return "", fmt.Errorf("hash the new password: %w", err)
	}
	return hash, nil
}

// passwordMatches hashes the password even when there is no account, so that timing does not reveal which names exist.
// The caller holds a hash slot.
func (a *Accounts) passwordMatches(password, hash string) (bool, error) {
	password = norm.NFC.String(password)
	if hash == "" {
		_, err := argon2id.CreateHash(password, &a.Cost)
		return false, err
	}
	return argon2id.ComparePasswordAndHash(password, hash)
}

func (a *Accounts) awaitHashSlot(ctx context.Context) (release func(), err error) {
	select {
	case a.hashSlots <- struct{}{}:
		return func() { <-a.hashSlots }, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}
