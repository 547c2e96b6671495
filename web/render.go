package web

import (
	"net/http"
	"strconv"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"claru/internal/ui"
)

// render answers with a whole page, showing any waiting notices and then the given ones.
func (s *server) render(c echo.Context, status int, page templ.Component, notices ...ui.Notice) error {
	return s.renderWith(c, status, page, append(s.takeNotices(c), notices...))
}

// renderPart answers a script with part of a page. Notices wait for the next whole one.
func (s *server) renderPart(c echo.Context, part templ.Component) error {
	return s.renderWith(c, http.StatusOK, part, nil)
}

func (s *server) renderWith(c echo.Context, status int, component templ.Component, notices []ui.Notice) error {
	ctx := ui.WithRequest(c.Request().Context(), ui.Request{
		Locale: localeOf(c), BasePath: s.basePath, Viewer: viewerOf(c), Notices: notices, SwitchPath: switchPath(c),
	})
	// Rendering comes first, so that a failure gives an error page and not half of this one.
	buffer := templ.GetBuffer()
	defer templ.ReleaseBuffer(buffer)
	if err := component.Render(ctx, buffer); err != nil {
		return err
	}
	// Not no-store: that would make some browsers empty a form on Back.
	c.Response().Header().Set(echo.HeaderCacheControl, "private, no-cache")
	c.Response().Header().Add(echo.HeaderVary, "Accept-Language")
	c.Response().Header().Set(echo.HeaderContentLength, strconv.Itoa(buffer.Len())) // compressing takes it off again
	return c.HTMLBlob(status, buffer.Bytes())
}

func (s *server) redirect(c echo.Context, path string) error {
	return c.Redirect(http.StatusSeeOther, s.basePath+path)
}
