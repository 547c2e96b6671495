package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
)

const contentSecurityPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; " +
	"media-src 'self'; object-src 'self'; frame-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"

func (s *server) setSecurityHeaders(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		header := c.Response().Header()
		header.Set("Content-Security-Policy", contentSecurityPolicy)
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("Permissions-Policy", "camera=(), geolocation=(), microphone=()")
		// Not no-referrer: that would blank the Origin header, which refuseCrossOrigin needs over plain HTTP.
		header.Set("Referrer-Policy", "same-origin")
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("X-Frame-Options", "DENY")
		if s.siteURL(c).Scheme == "https" {
			header.Set("Cross-Origin-Opener-Policy", "same-origin")
			header.Set("Strict-Transport-Security", "max-age=31536000")
		}
		return next(c)
	}
}

// refuseCrossOrigin stops other sites posting here. It has no token that could expire under a long form.
func (s *server) refuseCrossOrigin() echo.MiddlewareFunc {
	protection := http.NewCrossOriginProtection()
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			// A proxy may have rewritten the Host header, with which the protection compares the origin.
			site := s.siteURL(c)
			fromSite := c.Request().Header.Get(echo.HeaderOrigin) == site.Scheme+"://"+site.Host
			if !fromSite && protection.Check(c.Request()) != nil {
				return refuse(http.StatusForbidden, msg.New("error.cross-origin", msg.Args{}))
			}
			return next(c)
		}
	}
}

// forbidCaching keeps a page that holds a secret out of the browser's cache and history.
func forbidCaching(c echo.Context) {
	response := c.Response()
	response.Before(func() { response.Header().Set(echo.HeaderCacheControl, "no-store") })
}
