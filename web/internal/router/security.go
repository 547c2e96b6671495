package router

import (
	"net"
	"net/http"
	"net/netip"
	"path"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/route"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// contentSecurityPolicy ends with the sources of images, so that a tile service can follow.
const contentSecurityPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; " +
	"media-src 'self'; object-src 'self'; frame-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'; " +
	"img-src 'self'"

// inertPolicy is for the icon and the form's kit, which are parts of other pages. Since it allows nothing at all, they
// need none of a page's other headers.
const inertPolicy = "default-src 'none'; frame-ancestors 'none'; sandbox"

// policyFor lets only the pages that may have a map load tiles: the staff's, and the public search.
func policyFor(c echo.Context) string {
	if declared := visit.Route(c); declared != nil && (declared.Access >= route.Viewers || declared == route.PublicSearch.Route) {
		if origin := visit.TileOrigin(c); origin != "" {
			return contentSecurityPolicy + " " + origin
		}
	}
	return contentSecurityPolicy
}

func setSecurityHeaders(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		header := c.Response().Header()
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("X-Content-Type-Options", "nosniff")
		if visit.Route(c) == route.Assets && path.Ext(c.Request().URL.Path) != ".svg" {
			return next(c) // the rest bear only on documents
		}
		if visit.Route(c) == route.Assets || visit.Route(c) == route.FormKit.Route && visit.FromScript(c) {
			header.Set("Content-Security-Policy", inertPolicy)
			return next(c)
		}
		header.Set("Content-Security-Policy", policyFor(c))
		header.Set("Permissions-Policy", "camera=(), geolocation=(), microphone=()")
		// Not no-referrer: that would blank the Origin header, which refuseCrossOrigin needs over plain HTTP.
		header.Set("Referrer-Policy", "same-origin")
		header.Set("X-Frame-Options", "DENY")
		if visit.IsSecure(c) {
			header.Set("Cross-Origin-Opener-Policy", "same-origin")
			header.Set("Strict-Transport-Security", "max-age=31536000")
		}
		return next(c)
	}
}

// refuseCrossOrigin stops other sites posting here. It has no token that could expire under a long form.
func refuseCrossOrigin() echo.MiddlewareFunc {
	protection := http.NewCrossOriginProtection()
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			// A proxy may have rewritten the Host header, with which the protection compares the origin.
			site := visit.SiteURL(c)
			fromSite := c.Request().Header.Get(echo.HeaderOrigin) == site.Scheme+"://"+site.Host
			if !fromSite && protection.Check(c.Request()) != nil {
				return reply.Refuse(http.StatusForbidden, msg.New("error.cross-origin", msg.Args{}))
			}
			return next(c)
		}
	}
}

// clientAddressBehind believes X-Forwarded-For from the given proxies only, and not from Echo's private ranges.
func clientAddressBehind(proxies []netip.Prefix) echo.IPExtractor {
	trust := []echo.TrustOption{echo.TrustLoopback(false), echo.TrustLinkLocal(false), echo.TrustPrivateNet(false)}
	for _, proxy := range proxies {
		trust = append(trust, echo.TrustIPRange(&net.IPNet{
			IP:   proxy.Masked().Addr().AsSlice(),
			Mask: net.CIDRMask(proxy.Bits(), proxy.Addr().BitLen()),
		}))
	}
	return echo.ExtractIPFromXFFHeader(trust...)
}
