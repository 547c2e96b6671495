package catalog

import (
	"context"

	"claru/internal/authority"
)

// The choices are kept apart from the other settings, which pages are given whole, because they hold secrets.
const authoritiesName = "authorities"

// AuthorityChoices returns what the administrators have said about each authority.
func (c *Catalog) AuthorityChoices(ctx context.Context) (authority.Choices, error) {
	choices := authority.Choices{}
	err := c.readSetting(ctx, authoritiesName, &choices)
	return choices, err
}

// SetAuthorityChoices stores the choices, and has the client follow them.
func (c *Catalog) SetAuthorityChoices(ctx context.Context, client *authority.Client, choices authority.Choices) error {
	c.configuring.Lock()
	defer c.configuring.Unlock()
	if err := c.writeSetting(ctx, authoritiesName, choices); err != nil {
		return err
	}
	client.Choose(choices)
	return nil
}
