package people

import (
	"errors"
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

func (h *Admin) invitePerson(c echo.Context) error {
	r := c.Request()
	form := views.InviteForm{Name: r.PostFormValue("name"), Role: r.PostFormValue("role")}
	person, link, err := h.Accounts.Invite(r.Context(), form.Name, store.Role(form.Role))
	problem, explained := visit.Locale(c).Explain(err)
	switch {
	case err == nil:
		return h.renderLink(c, person, link)
	case !explained:
		return err
	case errors.Is(err, account.ErrUnknownRole):
		form.RoleProblem = problem
	default:
		form.NameProblem = problem
	}
	return h.renderPeople(c, http.StatusUnprocessableEntity, form)
}
