package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/store"
	"claru/views"
)

func (s *server) listPeople(c echo.Context) error {
	return s.renderPeople(c, http.StatusOK, views.InviteForm{Role: string(store.Cataloguer)})
}

func (s *server) renderPeople(c echo.Context, status int, invite views.InviteForm) error {
	users, err := s.accounts.List(c.Request().Context())
	if err != nil {
		return err
	}
	page := views.PeoplePage{Invite: invite}
	for _, user := range users {
		page.People = append(page.People, personOf(c, user))
	}
	return s.render(c, status, views.People(page))
}

func personOf(c echo.Context, user store.User) views.Person {
	return views.Person{
		ID: user.ID, Name: user.Name, Role: string(user.Role),
		Invited: user.Invited(), Disabled: user.Disabled, IsSelf: user.ID == userOf(c).ID,
	}
}
