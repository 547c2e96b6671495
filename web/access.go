package web

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/ui"
	"claru/static"
	"claru/store"
	"claru/views"
)

// access is the least that a route asks of whoever requests it.
type access int

const (
	anyone access = iota + 1
	viewers
	cataloguers
	admins
)

var accessOfRole = map[store.Role]access{store.Viewer: viewers, store.Cataloguer: cataloguers, store.Admin: admins}

func (least access) admits(user store.User) bool {
	return least == anyone || accessOfRole[user.Role] >= least
}

const (
	userKey = "user"
	// scriptHeader marks a request from the site's own scripts, which have no use for a sign-in page.
	scriptHeader = "X-Claru-Script"
)

// identify finds out who is asking, for the error pages as well as the routes.
func (s *server) identify(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if strings.HasPrefix(c.Path(), static.Prefix) {
			return next(c)
		}
		if isPublic(c) {
			forgetSender(c.Request())
			return next(c)
		}
		if token := s.signInToken(c); token != "" {
			user, err := s.accounts.SignedIn(c.Request().Context(), token)
			if err != nil && c.Request().Method != http.MethodPost {
				return err
			}
			if err != nil {
				s.logFailure(c, err) // and go on as a stranger, whose form is held
			}
			c.Set(userKey, user)
		}
		return next(c)
	}
}

// require lets a request through if its sender has the access, or signs in with it as someone who has.
func (s *server) require(least access) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			if isPublic(c) {
				return next(c)
			}
			if attempt, resumed := takeHeldFormAttempt(c); resumed {
				if err := s.signInBy(c, attempt); err != nil {
					return s.holdFormAgain(c, attempt, err)
				}
			}
			if !least.admits(userOf(c)) {
				return s.turnAway(c)
			}
			return next(c)
		}
	}
}

func (s *server) turnAway(c echo.Context) error {
	r := c.Request()
	status := http.StatusForbidden
	if userOf(c).ID == 0 {
		status = http.StatusUnauthorized
	}
	switch {
	case r.Header.Get(scriptHeader) != "":
		return c.NoContent(status)
	case postedForm(c):
		return s.render(c, status, views.HeldForm(heldFormOf(c)))
	case r.Method == http.MethodPost:
		return s.turnAwayUpload(c, status)
	case status == http.StatusForbidden:
		return echo.ErrForbidden
	case r.URL.Path == "/":
		return s.redirect(c, "/signin")
	}
	if path, found := s.publicPageFor(c); found {
		return s.redirect(c, path)
	}
	return s.redirect(c, "/signin?next="+url.QueryEscape(r.URL.RequestURI()))
}

// turnAwayUpload cannot hold a file in the page, so it leads back to where the file was chosen.
func (s *server) turnAwayUpload(c echo.Context, status int) error {
	discardRest(c.Request())
	if status == http.StatusForbidden {
		return echo.ErrForbidden
	}
	return s.render(c, status, views.SignIn(views.SignInForm{Next: c.Request().URL.RequestURI()}),
		ui.Notice{Message: msg.New("signin.upload", msg.Args{}), Warning: true})
}

// userOf returns who is asking. A stranger is the zero user.
func userOf(c echo.Context) store.User {
	user, _ := c.Get(userKey).(store.User)
	return user
}

func viewerOf(c echo.Context) ui.Viewer {
	user := userOf(c)
	return ui.Viewer{ID: user.ID, Name: user.Name, CanEdit: cataloguers.admits(user), CanAdmin: admins.admits(user)}
}
