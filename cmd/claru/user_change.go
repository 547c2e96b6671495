package main

import "claru/store"

type userRoleCommand struct {
	userArgument
	Role store.Role `arg:"" enum:"admin,cataloguer,viewer" help:"admin, cataloguer or viewer."`
}

func (cmd *userRoleCommand) Run(c *console) error {
	return cmd.withUser(c, func(p people, user store.User) error { return p.SetRole(c.ctx, user, cmd.Role) })
}

type userDisableCommand struct{ userArgument }

func (cmd *userDisableCommand) Run(c *console) error {
	return cmd.withUser(c, func(p people, user store.User) error { return p.Disable(c.ctx, user) })
}

type userEnableCommand struct{ userArgument }

func (cmd *userEnableCommand) Run(c *console) error {
	return cmd.withUser(c, func(p people, user store.User) error { return p.Enable(c.ctx, user) })
}

type userRemoveCommand struct{ userArgument }

func (cmd *userRemoveCommand) Run(c *console) error {
	return cmd.withUser(c, func(p people, user store.User) error { return p.Remove(c.ctx, user) })
}
