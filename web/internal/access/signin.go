package access

import (
	"errors"
	"net/http"
	"net/netip"
	"strconv"

	"github.com/labstack/echo/v4"

	"claru/internal/account"
	"claru/store"
	"claru/web/internal/cookie"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// Attempt returns a try at a password from the sender's network address.
func Attempt(c echo.Context, name, password string) account.Attempt {
	from, _ := netip.ParseAddr(c.RealIP()) // those without an address are slowed together
	return account.Attempt{Name: name, Password: password, From: from}
}

// SignIn checks a name and password, and signs the browser in.
func (g *Gate) SignIn(c echo.Context, attempt account.Attempt) error {
	user, err := g.Accounts.Authenticate(c.Request().Context(), attempt)
	if err != nil {
		return err
	}
	return g.SignInAs(c, user)
}

// SignInAs always gives the browser a new token, so that one planted there earlier gains nothing.
func (g *Gate) SignInAs(c echo.Context, user store.User) error {
	token, err := g.Accounts.SignIn(c.Request().Context(), user)
	if err != nil {
		return err
	}
	if err := g.endSignIn(c); err != nil {
		return err
	}
	visit.SetUser(c, user)
	return cookie.SetSignInToken(c, token)
}

// SignOut ends the browser's sign-in, and deletes its cookie.
func (g *Gate) SignOut(c echo.Context) error {
	if err := g.endSignIn(c); err != nil {
		return err
	}
	return cookie.SetSignInToken(c, "")
}

// endSignIn ends the browser's sign-in on the server, so that a copy of its cookie is worthless.
func (g *Gate) endSignIn(c echo.Context) error {
	token := cookie.SignInToken(c)
	if token == "" {
		return nil
	}
	return g.Accounts.SignOut(c.Request().Context(), token)
}

// ExplainFailure words the reason why a sign-in failed.
func ExplainFailure(c echo.Context, err error) (status int, problem string) {
	problem, explained := reply.Explain(c, err)
	if !explained {
		visit.LogFailure(c, "signing in", err)
		return http.StatusInternalServerError, visit.Locale(c).Text("signin.failed")
	}
	if reply.StatusOf(err) == http.StatusInsufficientStorage {
		visit.LogFailure(c, "signing in", err)
		return http.StatusInsufficientStorage, problem
	}
	if slowed, is := errors.AsType[account.SlowedError](err); is {
		c.Response().Header().Set(echo.HeaderRetryAfter, strconv.Itoa(slowed.Seconds()))
		return http.StatusTooManyRequests, problem
	}
	return http.StatusUnauthorized, problem
}
