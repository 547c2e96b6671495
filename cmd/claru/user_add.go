package main

import (
	"claru/internal/msg"
	"claru/store"
)

type userAddCommand struct {
	Name          string     `arg:"" help:"The name with which the person signs in."`
	Role          store.Role `required:"" enum:"admin,cataloguer,volunteer,viewer" placeholder:"ROLE" help:"admin, cataloguer, volunteer or viewer."`
	PasswordStdin bool       `help:"Read the password from standard input. Without this, a one-time link is printed."`
	linkFlags
}

func (cmd *userAddCommand) Run(c *console) error {
	if !cmd.PasswordStdin {
		return cmd.invite(c)
	}
	password, err := readPassword(c.in)
	if err != nil {
		return err
	}
	return withPeople(c.openCatalog, func(p people) error {
		user, err := p.Add(c.ctx, cmd.Name, cmd.Role, password)
		if err == nil {
			c.say("user.added", msg.Args{Name: user.Name})
		}
		return err
	})
}

func (cmd *userAddCommand) invite(c *console) error {
	return withPeople(c.openCatalog, func(p people) error {
		user, link, err := p.Invite(c.ctx, cmd.Name, cmd.Role)
		if err != nil {
			return err
		}
		return cmd.printLink(c, p, user, link)
	})
}
