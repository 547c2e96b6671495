package account

import (
	"context"
	"errors"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"claru/internal/msg"
	"claru/store"
)

// Add creates an account that can sign in at once.
func (a *Accounts) Add(ctx context.Context, name string, role store.Role, password string) (store.User, error) {
	user, err := newUser(name, role)
	if err != nil {
		return store.User{}, err
	}
	user.PasswordHash, err = a.hashNewPassword(ctx, password)
	if err != nil {
		return store.User{}, err
	}
	added, err := a.store.AddUser(ctx, user)
	return added, explain(err, user)
}

// Invite creates an account without a password, and the link by which its owner chooses one.
func (a *Accounts) Invite(ctx context.Context, name string, role store.Role) (store.User, Link, error) {
	added, err := a.addInvited(ctx, name, role)
	if err != nil {
		return store.User{}, Link{}, err
	}
	link, err := a.NewLink(ctx, added)
	return added, link, err
}

func (a *Accounts) addInvited(ctx context.Context, name string, role store.Role) (store.User, error) {
	user, err := newUser(name, role)
	if err != nil {
		return store.User{}, err
	}
	added, err := a.store.AddUser(ctx, user)
	return added, explain(err, user)
}

// List returns everyone in alphabetical order.
func (a *Accounts) List(ctx context.Context) ([]store.User, error) {
	users, err := a.store.Users(ctx)
	alphabet := collate.New(language.Und)
	slices.SortFunc(users, func(x, y store.User) int { return alphabet.CompareString(x.Name, y.Name) })
	return users, err
}

// Find returns the account with a name, however that is typed.
func (a *Accounts) Find(ctx context.Context, name string) (store.User, error) {
	user, err := a.store.UserByNameKey(ctx, nameKey(name))
	if errors.Is(err, store.ErrNotFound) {
		return store.User{}, msg.New("name.unknown", msg.Args{Name: name})
	}
	return user, err
}

// SetRole changes what a person may do.
func (a *Accounts) SetRole(ctx context.Context, user store.User, role store.Role) error {
	if err := checkRole(role); err != nil {
		return err
	}
	return explain(a.store.SetRole(ctx, user.ID, role), user)
}

// Disable signs a person out and keeps them out.
func (a *Accounts) Disable(ctx context.Context, user store.User) error {
	return explain(a.store.SetDisabled(ctx, user.ID, true), user)
}

// Enable lets a person sign in again.
func (a *Accounts) Enable(ctx context.Context, user store.User) error {
	return a.store.SetDisabled(ctx, user.ID, false)
}

// Remove deletes an account, its drafts and its kept places.
func (a *Accounts) Remove(ctx context.Context, user store.User) error {
	return explain(a.store.RemoveUser(ctx, user.ID), user)
}

func newUser(name string, role store.Role) (store.User, error) {
	if err := CheckName(name); err != nil {
		return store.User{}, err
	}
	return store.User{Name: tidyName(name), NameKey: nameKey(name), Role: role}, checkRole(role)
}

// ErrUnknownRole is returned for a role that does not exist.
var ErrUnknownRole = msg.New("role.unknown", msg.Args{})

func checkRole(role store.Role) error {
	if !slices.Contains([]store.Role{store.Viewer, store.Volunteer, store.Cataloguer, store.Admin}, role) {
		return ErrUnknownRole
	}
	return nil
}

// explain turns the store's refusals into messages for a person.
func explain(err error, user store.User) error {
	switch {
	case errors.Is(err, store.ErrNameTaken):
		return msg.New("name.taken", msg.Args{Name: user.Name})
	case errors.Is(err, store.ErrLastAdmin):
		return msg.New("person.last-admin", msg.Args{Name: user.Name})
	}
	return err
}
