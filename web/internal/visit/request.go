// Package visit says what is known of a request: its route, who sent it, their language, and the site as they see it.
package visit

import (
	"strconv"

	"github.com/labstack/echo/v4"

	"claru/internal/route"
)

const routeKey = "route"

// SetRoute notes the route that a request has matched.
func SetRoute(c echo.Context, matched *route.Route) { c.Set(routeKey, matched) }

// Route returns the route that a request has matched, or nil.
func Route(c echo.Context) *route.Route {
	matched, _ := c.Get(routeKey).(*route.Route)
	return matched
}

// IsPublic reports whether the answer must be the same for everyone.
func IsPublic(c echo.Context) bool {
	matched := Route(c)
	return matched != nil && matched.Access == route.Public
}

// FromScript reports whether a request comes from the site's own scripts, which have no use for a sign-in page.
func FromScript(c echo.Context) bool { return c.Request().Header.Get("X-Claru-Script") != "" }

// ID returns the number in the request's path.
func ID(c echo.Context) int64 { return Number(c.Param("id")) }

// Number reads a number from an address or a post. Anything else gives zero, which is no record's or page's number.
func Number(text string) int64 {
	n, err := strconv.ParseInt(text, 10, 32)
	if err != nil || n < 0 {
		return 0
	}
	return n
}
