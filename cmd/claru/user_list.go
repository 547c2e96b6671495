package main

import "claru/store"

type userListCommand struct{}

func (userListCommand) Run(c *console) error {
	return withPeople(c.openExistingCatalog, func(p people) error {
		users, err := p.List(c.ctx)
		for _, user := range users {
			c.result(user.Name, string(user.Role), userState(user))
		}
		return err
	})
}

func userState(user store.User) string {
	switch {
	case user.Disabled:
		return "disabled"
	case user.Invited():
		return "invited"
	}
	return "active"
}
