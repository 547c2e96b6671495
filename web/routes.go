package web

import (
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/static"
)

// access is the least that a route asks of whoever requests it.
type access int

const (
	anyone access = iota + 1
	viewers
	cataloguers
	admins
)

type route struct {
	method string
	path   string
	access access
	handle echo.HandlerFunc
}

func (s *server) routes() []route {
	return slices.Concat(s.siteRoutes(), s.recordRoutes())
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
