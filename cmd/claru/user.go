package main

import (
	"claru/internal/account"
	"claru/internal/catalog"
	"claru/store"
)

type userCommands struct {
	Add     userAddCommand     `cmd:"" help:"Create an account."`
	List    userListCommand    `cmd:"" help:"List the accounts: name, role and state, separated by tabs."`
	Passwd  userPasswdCommand  `cmd:"" help:"Set a password, and end the account's sign-ins."`
	Link    userLinkCommand    `cmd:"" help:"Print a one-time link by which a person chooses a new password."`
	Role    userRoleCommand    `cmd:"" help:"Change what a person may do."`
	Disable userDisableCommand `cmd:"" help:"Sign a person out and keep them out."`
	Enable  userEnableCommand  `cmd:"" help:"Let a disabled account sign in again."`
	Remove  userRemoveCommand  `cmd:"" help:"Delete an account and its drafts. Its records and their history stay."`
}

// people is what the user commands work on.
type people struct {
	*account.Accounts
	store *store.Store
}

func withPeople(open func() (*catalog.Catalog, error), work func(people) error) error {
	opened, err := open()
	if err != nil {
		return err
	}
	defer opened.Close()
	return work(people{account.New(opened.Store), opened.Store})
}

// userArgument names an account that exists.
type userArgument struct {
	Name string `arg:"" help:"The person's name, in any letter case."`
}

func (a userArgument) withUser(c *console, work func(people, store.User) error) error {
	return withPeople(c.openExistingCatalog, func(p people) error {
		user, err := p.Find(c.ctx, a.Name)
		if err != nil {
			return err
		}
		return work(p, user)
	})
}
