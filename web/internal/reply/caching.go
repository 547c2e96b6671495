package reply

import "github.com/labstack/echo/v4"

// The values of Cache-Control that say who may keep an answer.
const (
	WhileCurrent       = "private, no-cache" // the browser, which asks before each use
	SharedWhileCurrent = "public, no-cache"  // any cache, which asks before each use
	NeverKept          = "no-store"
)

// ForbidCaching keeps a page that holds a secret out of the browser's cache and history.
func ForbidCaching(c echo.Context) {
	response := c.Response()
	response.Before(func() { response.Header().Set(echo.HeaderCacheControl, NeverKept) })
}
