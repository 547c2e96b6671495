package people

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/account"
	"claru/store"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Admin) listPeople(c echo.Context) error {
	return h.renderPeople(c, http.StatusOK, views.InviteForm{Role: string(store.Cataloguer)})
}

func (h *Admin) renderPeople(c echo.Context, status int, invite views.InviteForm) error {
	users, err := h.Accounts.List(c.Request().Context())
	if err != nil {
		return err
	}
	invite.LinkRequest = string(account.NewRequest())
	page := views.PeoplePage{Invite: invite}
	for _, user := range users {
		page.People = append(page.People, personOf(c, user))
	}
	return reply.Page(c, status, views.People(page))
}

func personOf(c echo.Context, user store.User) views.Person {
	return views.Person{
		ID: user.ID, Name: user.Name, Role: string(user.Role),
		Invited: user.Invited(), Disabled: user.Disabled, IsSelf: user.ID == visit.User(c).ID,
	}
}
