package web

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/account"
	"claru/internal/msg"
	"claru/internal/ui"
	"claru/views"
)

func (s *server) changePassword(c echo.Context) error {
	ctx, l, user := c.Request().Context(), localeOf(c), userOf(c)
	password, boxes := readNewPassword(c)
	page := views.AccountPage{Person: personOf(c, user), Password: boxes}

	_, err := s.accounts.Authenticate(ctx, attemptBy(c, user.Name, c.Request().PostFormValue("current-password")))
	if errors.Is(err, account.ErrWrongPassword) {
		page.CurrentProblem = l.Text("account.current.wrong")
	} else if problem, explained := l.Explain(err); explained {
		page.CurrentProblem = problem
	} else if err != nil {
		return err
	}
	if page.Refused() {
		return s.render(c, http.StatusUnprocessableEntity, views.Account(page))
	}

	if user, err = s.accounts.SetPassword(ctx, user, password); err != nil {
		return err
	}
	// That ended every sign-in, this browser's too.
	if err := s.signInAs(c, user); err != nil {
		return err
	}
	s.notify(c, ui.Notice{Message: msg.New("account.changed", msg.Args{})})
	return s.redirect(c, "/account")
}
