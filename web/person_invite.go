package web

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/account"
	"claru/store"
	"claru/views"
)

func (s *server) invitePerson(c echo.Context) error {
	r := c.Request()
	form := views.InviteForm{Name: r.PostFormValue("name"), Role: r.PostFormValue("role")}
	person, link, err := s.accounts.Invite(r.Context(), form.Name, store.Role(form.Role))
	problem, explained := localeOf(c).Explain(err)
	switch {
	case err == nil:
		return s.renderLink(c, person, link)
	case !explained:
		return err
	case errors.Is(err, account.ErrUnknownRole):
		form.RoleProblem = problem
	default:
		form.NameProblem = problem
	}
	return s.renderPeople(c, http.StatusUnprocessableEntity, form)
}
