package main

import (
	"claru/internal/msg"
	"claru/store"
)

type userRoleCommand struct {
	userArgument
	Role store.Role `arg:"" enum:"admin,cataloguer,volunteer,viewer" help:"admin, cataloguer, volunteer or viewer."`
}

func (cmd *userRoleCommand) Run(c *console) error {
	return cmd.change(c, "person.role.saved", func(p people, user store.User) error { return p.SetRole(c.ctx, user, cmd.Role) })
}

type userDisableCommand struct{ userArgument }

func (cmd *userDisableCommand) Run(c *console) error {
	return cmd.change(c, "person.disable.done", func(p people, user store.User) error { return p.Disable(c.ctx, user) })
}

type userEnableCommand struct{ userArgument }

func (cmd *userEnableCommand) Run(c *console) error {
	return cmd.change(c, "person.enable.done", func(p people, user store.User) error { return p.Enable(c.ctx, user) })
}

type userRemoveCommand struct{ userArgument }

func (cmd *userRemoveCommand) Run(c *console) error {
	return cmd.change(c, "person.remove.done", func(p people, user store.User) error { return p.Remove(c.ctx, user) })
}

// change does something to the account, and says so with the message done.
func (a userArgument) change(c *console, done string, work func(people, store.User) error) error {
	return a.withUser(c, func(p people, user store.User) error {
		err := work(p, user)
		if err == nil {
			c.say(done, msg.Args{Name: user.Name})
		}
		return err
	})
}
