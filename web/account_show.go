package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/views"
)

func (s *server) showAccount(c echo.Context) error {
	return s.render(c, http.StatusOK, views.Account(views.AccountPage{Person: personOf(c, userOf(c)), Password: emptyNewPassword}))
}
