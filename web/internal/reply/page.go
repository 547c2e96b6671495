// Package reply writes answers: pages, redirects, notices, downloads and errors.
package reply

import (
	"fmt"
	"net/http"
	"strconv"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/internal/ui"
	"claru/web/internal/visit"
)

// Page answers with a whole page, showing any waiting notices and then the given ones.
func Page(c echo.Context, status int, page templ.Component, notices ...ui.Notice) error {
	request := requestOf(c)
	request.Notices = append(takeNotices(c), notices...)
	request.HelpPath = helpPath(c)
	request.CatalogueOpen = request.Viewer.ID != 0 && visit.CatalogueOpen(c)
	if request.Viewer.CanAdmin && visit.Route(c) != route.Backups.Route {
		request.BackupWarnings = visit.BackupWarnings(c)
	}
	return render(c, status, page, request, sendPrivate)
}

// Part answers a script with part of a page. Notices wait for the next whole one.
func Part(c echo.Context, part templ.Component) error {
	return render(c, http.StatusOK, part, requestOf(c), sendPrivate)
}

// Markup returns part of a page as text, for a handler that keeps it.
func Markup(c echo.Context, part templ.Component) (string, error) {
	markup, err := templ.ToGoHTML(ui.WithRequest(c.Request().Context(), requestOf(c)), part)
	return string(markup), err
}

func requestOf(c echo.Context) ui.Request {
	return ui.Request{
		Locale: visit.Locale(c), BasePath: visit.BasePath(c), Viewer: visit.Viewer(c), SwitchPath: switchPath(c),
		Profiles: visit.Profiles(c), Outlook: visit.Outlook(c),
	}
}

// sender answers with a page that has been rendered.
type sender func(c echo.Context, status int, page []byte) error

func render(c echo.Context, status int, component templ.Component, request ui.Request, send sender) error {
	// Rendering comes first, so that a failure gives an error page and not half of this one.
	buffer := templ.GetBuffer()
	defer templ.ReleaseBuffer(buffer)
	if err := component.Render(ui.WithRequest(c.Request().Context(), request), buffer); err != nil {
		return fmt.Errorf("rendering the page: %w", err)
	}
	c.Response().Header().Add(echo.HeaderVary, "Accept-Language")
	return send(c, status, buffer.Bytes())
}

func sendPrivate(c echo.Context, status int, page []byte) error {
	// Not no-store: that would make some browsers empty a form on Back.
	c.Response().Header().Set(echo.HeaderCacheControl, WhileCurrent)
	return sendHTML(c, status, page)
}

func sendHTML(c echo.Context, status int, page []byte) error {
	c.Response().Header().Set(echo.HeaderContentLength, strconv.Itoa(len(page))) // compressing takes it off again
	return c.HTMLBlob(status, page)
}

// Redirect leads to one of the site's own paths.
func Redirect(c echo.Context, path string) error {
	return c.Redirect(http.StatusSeeOther, visit.BasePath(c)+path)
}

// switchPath returns where a stranger's language switch leads back to, or "" if the page has none.
// The answer to any post but a sign-in may hold what was typed, and a public page reads no cookie.
func switchPath(c echo.Context) string {
	switch r := c.Request(); {
	case visit.User(c).ID != 0 || visit.IsPublic(c):
	case r.Method == http.MethodGet:
		return r.URL.RequestURI()
	case visit.Route(c) == route.SignIn.Route:
		return ui.SignInPath(c.FormValue("next"))
	}
	return ""
}

// helpPath returns the manual's page for this screen, or "" for a visitor who has not come to sign in.
func helpPath(c echo.Context) string {
	switch matched := visit.Route(c); {
	case matched != nil && matched.Access != route.Public:
		return matched.Topic().Path()
	case visit.User(c).ID != 0:
		return route.Contents.Path()
	}
	return ""
}
