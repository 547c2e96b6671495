// Package access decides who is asking and whether they may, and signs browsers in and out.
package access

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/account"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/cookie"
	"claru/web/internal/posted"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// Gate lets each request through to its route, or turns it away.
type Gate struct {
	Accounts *account.Accounts
	// PublicPage returns the path that a stranger may open in place of the one asked for, if there is one.
	PublicPage func(echo.Context) (path string, found bool)
}

// Identify is the middleware that finds out who is asking, for the error pages as well as the routes.
func (g *Gate) Identify(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if visit.IsPublic(c) {
			forgetSender(c.Request())
			return next(c)
		}
		token := cookie.SignInToken(c)
		if token == "" {
			return next(c)
		}
		user, err := g.Accounts.SignedIn(c.Request().Context(), token)
		if err != nil && c.Request().Method != http.MethodPost {
			return err
		}
		if err != nil {
			visit.LogFailure(c, "checking a sign-in", err) // and go on as a stranger, whose form is held
		}
		visit.SetUser(c, user)
		return next(c)
	}
}

// forgetSender makes a request a stranger's. With no cookie it cannot be a forged one, so it may come from any site.
func forgetSender(r *http.Request) {
	for _, name := range []string{echo.HeaderCookie, echo.HeaderOrigin, "Sec-Fetch-Site"} {
		r.Header.Del(name)
	}
}

// Require lets a request through if its sender has the access, or signs in with it as someone who has.
func (g *Gate) Require(least route.Access) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		if least == route.Public {
			return next
		}
		return func(c echo.Context) error {
			if isHeldForm(c) {
				attempt := takeAttempt(c)
				if err := g.SignIn(c, attempt); err != nil {
					return holdFormAgain(c, attempt, err)
				}
			}
			if !visit.Has(c, least) {
				return g.turnAway(c)
			}
			return next(c)
		}
	}
}

func (g *Gate) turnAway(c echo.Context) error {
	r := c.Request()
	status := http.StatusForbidden
	if visit.User(c).ID == 0 {
		status = http.StatusUnauthorized
	}
	switch {
	case visit.FromScript(c):
		return c.NoContent(status)
	case posted.IsForm(c):
		return reply.Page(c, status, views.HeldForm(heldFormOf(c)))
	case r.Method == http.MethodPost:
		return turnAwayUpload(c, status)
	case status == http.StatusForbidden:
		return echo.ErrForbidden
	case visit.Route(c) == route.Home.Route && visit.CatalogueOpen(c):
		return reply.Redirect(c, route.PublicHome.Path())
	case visit.Route(c) == route.Home.Route:
		return reply.Redirect(c, route.SignInPage.Path())
	}
	path, found := g.PublicPage(c)
	if found {
		return reply.Redirect(c, path)
	}
	return reply.Redirect(c, ui.SignInPath(r.URL.RequestURI()))
}

// turnAwayUpload cannot hold a file in the page, so it leads back to where the file was chosen.
func turnAwayUpload(c echo.Context, status int) error {
	posted.DiscardRest(c.Request())
	if status == http.StatusForbidden {
		return echo.ErrForbidden
	}
	return reply.Page(c, status, views.SignIn(views.SignInForm{Next: c.Request().URL.RequestURI()}),
		ui.Notice{Message: msg.New("signin.upload", msg.Args{}), Warning: true})
}
