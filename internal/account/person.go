package account

import (
	"context"

	"claru/store"
)

// User returns the account that has an id.
func (a *Accounts) User(ctx context.Context, id int64) (store.User, error) {
	return a.store.User(ctx, id)
}

// SetLanguage stores the language in which a person reads the site.
func (a *Accounts) SetLanguage(ctx context.Context, user store.User, lang string) error {
	return a.store.SetLanguage(ctx, user.ID, lang)
}
