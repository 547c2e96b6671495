package web

import (
	"github.com/labstack/echo/v4"

	"claru/store"
)

func (s *server) changeRole(c echo.Context, person store.User) error {
	role := store.Role(c.Request().PostFormValue("role"))
	if err := s.accounts.SetRole(c.Request().Context(), person, role); err != nil {
		return s.refuseChange(c, person, err)
	}
	return s.reportChange(c, person, "person.role.saved")
}
