package setup

import (
	"context"

	"claru/internal/authority"
	"claru/internal/setting"
)

// The choices are kept apart from the other settings, which pages are given whole, because they hold secrets.
const authoritiesName = "authorities"

// AuthorityChoices returns what the administrators have said about each authority.
func (s *Setup) AuthorityChoices(ctx context.Context) (authority.Choices, error) {
	choices := authority.Choices{}
	err := setting.Read(ctx, s.store, authoritiesName, &choices)
	return choices, err
}

// SetAuthorityChoices stores the choices, and has the client follow them.
func (s *Setup) SetAuthorityChoices(ctx context.Context, client *authority.Client, choices authority.Choices) error {
	s.changing.Lock()
	defer s.changing.Unlock()
	if err := setting.Write(ctx, s.store, authoritiesName, choices); err != nil {
		return err
	}
	client.Choose(choices)
	return nil
}
