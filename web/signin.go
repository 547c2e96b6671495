package web

import (
	"errors"
	"net/http"
	"net/netip"
	"strconv"
	"strings"
	"unicode"

	"github.com/labstack/echo/v4"

	"claru/internal/account"
	"claru/store"
	"claru/views"
)

const tokenKey = "token"

func (s *server) showSignIn(c echo.Context) error {
	next := c.QueryParam("next")
	if userOf(c).ID != 0 {
		return s.redirect(c, pathOnSite(next))
	}
	users, err := s.catalog.Store.Users(c.Request().Context())
	// A failure here only loses a hint; signing in will report it.
	form := views.SignInForm{Next: next, NoAccounts: err == nil && len(users) == 0}
	return s.render(c, http.StatusOK, views.SignIn(form))
}

func (s *server) signIn(c echo.Context) error {
	r := c.Request()
	form := views.SignInForm{Name: r.PostFormValue("name"), Next: c.FormValue("next")}
	if err := s.signInBy(c, attemptBy(c, form.Name, r.PostFormValue("password"))); err != nil {
		var status int
		status, form.Problem = s.explainSignInFailure(c, err)
		return s.render(c, status, views.SignIn(form))
	}
	return s.redirect(c, pathOnSite(form.Next))
}

// pathOnSite keeps a link to the sign-in page from leading anywhere else.
// Browsers read a backslash as a slash, and skip tabs and line breaks.
func pathOnSite(next string) string {
	if !strings.HasPrefix(next, "/") || strings.HasPrefix(next, "//") ||
		strings.Contains(next, `\`) || strings.ContainsFunc(next, unicode.IsControl) {
		return "/records"
	}
	return next
}

func attemptBy(c echo.Context, name, password string) account.Attempt {
	from, _ := netip.ParseAddr(c.RealIP()) // those without an address are slowed together
	return account.Attempt{Name: name, Password: password, From: from}
}

func (s *server) signInBy(c echo.Context, attempt account.Attempt) error {
	user, err := s.accounts.Authenticate(c.Request().Context(), attempt)
	if err != nil {
		return err
	}
	return s.signInAs(c, user)
}

// signInAs always gives the browser a new token, so that one planted there earlier gains nothing.
func (s *server) signInAs(c echo.Context, user store.User) error {
	token, err := s.accounts.SignIn(c.Request().Context(), user)
	if err != nil {
		return err
	}
	if err := s.endSignIn(c); err != nil {
		return err
	}
	c.Set(userKey, user)
	session := s.session(c, s.cookies.signIn)
	session.Values[tokenKey] = token
	return saveSession(c, session)
}

func (s *server) signInToken(c echo.Context) string {
	token, _ := s.session(c, s.cookies.signIn).Values[tokenKey].(string)
	return token
}

func (s *server) explainSignInFailure(c echo.Context, err error) (status int, problem string) {
	problem, explained := localeOf(c).Explain(err)
	if !explained {
		s.logFailure(c, err)
		return http.StatusInternalServerError, localeOf(c).Text("signin.failed")
	}
	if slowed, is := errors.AsType[account.SlowedError](err); is {
		c.Response().Header().Set(echo.HeaderRetryAfter, strconv.Itoa(slowed.Seconds()))
		return http.StatusTooManyRequests, problem
	}
	return http.StatusUnauthorized, problem
}
