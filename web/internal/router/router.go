// Package router binds handlers to the declared routes, behind the middleware that every request passes through.
package router

import (
	"fmt"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/web/internal/access"
	"claru/web/internal/cookie"
	"claru/web/internal/posted"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// Router serves the routes that handlers are bound to.
type Router struct {
	echo     *echo.Echo
	gate     *access.Gate
	handlers map[*route.Route]int // how many each has
}

// New returns a router with no handlers yet.
func New(site *visit.Site, jar *cookie.Jar, gate *access.Gate) *Router {
	e := echo.New()
	e.HTTPErrorHandler = reply.ErrorFrame(nil).Error
	e.IPExtractor = clientAddressBehind(site.TrustedProxies)
	e.Pre(site.Enter, jar.Provide)
	e.Use(
		noteRoute(),
		logRequests(site.Logger),
		recoverPanic(),
		setSecurityHeaders,
		gate.Identify,
		refuseCrossOrigin(),
		compress(),
	)
	return &Router{echo: e, gate: gate, handlers: map[*route.Route]int{}}
}

// Handle binds a handler to a route, behind the checks that the route declares.
func (r *Router) Handle(to route.Declared, handler echo.HandlerFunc) {
	declared := to.Declaration()
	checks := []echo.MiddlewareFunc{posted.Read, r.gate.Require(declared.Access)}
	if declared.Body == route.ShortForm {
		checks = append(checks, posted.WithinLimit)
	}
	r.echo.Match(declared.Methods(), declared.Pattern, handler, checks...)
	r.handlers[declared]++
}

// FrameErrors gives visitors error pages of their own.
func (r *Router) FrameErrors(frame reply.ErrorFrame) { r.echo.HTTPErrorHandler = frame.Error }

// Handler returns the finished site, or an error unless every route has exactly one handler.
func (r *Router) Handler() (http.Handler, error) {
	for _, declared := range route.All() {
		if count := r.handlers[declared]; count != 1 {
			return nil, fmt.Errorf("the route %s has %d handlers", declared, count)
		}
	}
	return r.echo, nil
}

// With adapts a handler that works on what the address names, such as a collection, which find looks up.
func With[T any](find func(echo.Context) (T, error), handle func(echo.Context, T) error) echo.HandlerFunc {
	return func(c echo.Context) error {
		found, err := find(c)
		if err != nil {
			return err
		}
		return handle(c, found)
	}
}

// noteRoute gives later middleware the declaration of the route that Echo has matched.
func noteRoute() echo.MiddlewareFunc {
	type match struct{ method, pattern string }
	routes := map[match]*route.Route{}
	for _, declared := range route.All() {
		for _, method := range declared.Methods() {
			routes[match{method, declared.Pattern}] = declared
		}
	}
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			visit.SetRoute(c, routes[match{c.Request().Method, c.Path()}])
			return next(c)
		}
	}
}
