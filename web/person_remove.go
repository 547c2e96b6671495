package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/store"
	"claru/views"
)

func (s *server) confirmRemoval(c echo.Context, person store.User) error {
	return s.render(c, http.StatusOK, views.PersonRemoval(personOf(c, person)))
}

func (s *server) removePerson(c echo.Context, person store.User) error {
	if err := s.accounts.Remove(c.Request().Context(), person); err != nil {
		return s.refuseChange(c, person, err)
	}
	return s.reportChange(c, person, "person.remove.done")
}
