package web

import (
	"net/http"
	"slices"
	"strconv"

	"github.com/labstack/echo/v4"

	"claru/static"
)

type route struct {
	method string
	path   string
	access access
	handle echo.HandlerFunc
}

func (r route) methods() []string {
	if r.method == http.MethodGet {
		return []string{http.MethodGet, http.MethodHead}
	}
	return []string{r.method}
}

func (s *server) routes() []route {
	return slices.Concat(s.siteRoutes(), s.accountRoutes(), s.settingsRoutes(), s.backupRoutes(), s.recordRoutes(), s.fileRoutes(),
		s.collectionRoutes(), s.lookupRoutes(), s.importRoutes(), s.exportRoutes(), s.batchRoutes(), s.publicRoutes())
}

func (s *server) siteRoutes() []route {
	return []route{
		{http.MethodGet, "/", viewers, func(c echo.Context) error { return s.redirect(c, "/records") }},
		{http.MethodGet, "/healthz", anyone, s.showHealth},
		{http.MethodGet, static.Prefix + "*", anyone, echo.WrapHandler(http.HandlerFunc(static.Serve))},
	}
}

func (s *server) showHealth(c echo.Context) error {
	if err := s.catalog.Store.Ping(c.Request().Context()); err != nil {
		return err
	}
	return c.String(http.StatusOK, "ok\n")
}

// number reads the number in an address or a post, such as a record's or a page's. Anything else is zero, which none of them has.
func number(text string) int64 {
	n, err := strconv.ParseInt(text, 10, 32)
	if err != nil || n < 0 {
		return 0
	}
	return n
}
