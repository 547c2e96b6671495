package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strings"

	"claru/internal/account"
	"claru/internal/msg"
	"claru/store"
	"claru/web"
)

type userPasswdCommand struct {
	userArgument
	PasswordStdin bool `required:"" help:"Read the password from standard input."`
}

func (cmd *userPasswdCommand) Run(c *console) error {
	return cmd.withUser(c, func(p people, user store.User) error {
		password, err := readPassword(c.in)
		if err != nil {
			return err
		}
		if _, err := p.SetPassword(c.ctx, user, password); err != nil {
			return err
		}
		c.say("user.password-set", msg.Args{Name: user.Name})
		return nil
	})
}

// readPassword returns the first line, without the byte-order mark that PowerShell puts before it.
func readPassword(in io.Reader) (string, error) {
	lines := bufio.NewScanner(in)
	lines.Scan()
	if err := lines.Err(); err != nil {
		return "", fmt.Errorf("cannot read the password: %w", err)
	}
	return strings.TrimPrefix(lines.Text(), "\ufeff"), nil
}

type userLinkCommand struct {
	userArgument
	linkFlags
}

func (cmd *userLinkCommand) Run(c *console) error {
	return cmd.withUser(c, func(p people, user store.User) error {
		link, err := p.NewLink(c.ctx, user)
		if err != nil {
			return err
		}
		return cmd.printLink(c, p, user, link)
	})
}

type linkFlags struct {
	BaseURL baseURL `env:"CLARU_BASE_URL" placeholder:"URL" help:"The site's address, for the link. The default is where it was last served."`
}

func (f linkFlags) printLink(c *console, p people, user store.User, link account.Link) error {
	lastServed, err := p.store.Setting(c.ctx, addressSetting)
	if err != nil {
		return err
	}
	var site baseURL
	if err := site.UnmarshalText([]byte(cmp.Or(f.BaseURL.String(), lastServed, "http://127.0.0.1:8080"))); err != nil {
		return err
	}
	c.say("user.link", msg.Args{Name: user.Name, When: link.Expires.Format(momentLayout)})
	c.result(web.LinkURL(site.URL, link))
	return nil
}
