package web

import (
	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/ui"
)

func (s *server) signOut(c echo.Context) error {
	if err := s.endSignIn(c); err != nil {
		return err
	}
	session := s.session(c, s.cookies.signIn)
	clear(session.Values)
	if err := saveSession(c, session); err != nil {
		return err
	}
	s.notify(c, ui.Notice{Message: msg.New("signout.done", msg.Args{})})
	return s.redirect(c, "/signin")
}

// endSignIn ends the browser's sign-in on the server, so that a copy of its cookie is worthless.
func (s *server) endSignIn(c echo.Context) error {
	if token := s.signInToken(c); token != "" {
		return s.accounts.SignOut(c.Request().Context(), token)
	}
	return nil
}
