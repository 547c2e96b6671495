package main

import (
	"fmt"

	"claru/store"
)

type userListCommand struct{}

func (userListCommand) Run(c *console) error {
	return c.withPeople(func(p people) error {
		users, err := p.List(c.ctx)
		for _, user := range users {
			fmt.Fprintf(c.out, "%s\t%s\t%s\n", user.Name, user.Role, userState(user))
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
