package web

import (
	"github.com/labstack/echo/v4"

	"claru/store"
)

func (s *server) disablePerson(c echo.Context, person store.User) error {
	if err := s.accounts.Disable(c.Request().Context(), person); err != nil {
		return s.refuseChange(c, person, err)
	}
	return s.reportChange(c, person, "person.disable.done")
}

func (s *server) enablePerson(c echo.Context, person store.User) error {
	if err := s.accounts.Enable(c.Request().Context(), person); err != nil {
		return err
	}
	return s.reportChange(c, person, "person.enable.done")
}
