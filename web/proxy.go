package web

import (
	"cmp"
	"net"
	"net/netip"
	"net/url"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"
)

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

// siteURL returns the address at which the sender of this request sees the site.
func (s *server) siteURL(c echo.Context) url.URL {
	site := s.config.BaseURL
	if site.Host == "" {
		site.Scheme, site.Host = "http", c.Request().Host
		if host := s.forwarded(c, "X-Forwarded-Host"); host != "" {
			site.Host = host
		}
	}
	if c.IsTLS() || s.forwarded(c, echo.HeaderXForwardedProto) == "https" {
		site.Scheme = "https"
	}
	return site
}

// siteAddress is what stands before the path of a page.
func (s *server) siteAddress(c echo.Context) string {
	site := s.siteURL(c)
	return strings.TrimSuffix(site.String(), "/")
}

// forwarded returns what a trusted proxy says in a header. Anyone else could say anything.
func (s *server) forwarded(c echo.Context, header string) string {
	peer, _ := netip.ParseAddrPort(c.Request().RemoteAddr) // no range contains the zero address
	isPeer := func(proxy netip.Prefix) bool { return proxy.Contains(peer.Addr().Unmap()) }
	if !slices.ContainsFunc(s.config.TrustedProxies, isPeer) {
		return ""
	}
	first, _, _ := strings.Cut(c.Request().Header.Get(header), ",")
	return strings.TrimSpace(first)
}

// stripBasePath lets a proxy pass a request on with or without the site's own folder.
func (s *server) stripBasePath(next echo.HandlerFunc) echo.HandlerFunc {
	prefix := strings.TrimSuffix(s.config.BaseURL.Path, "/")
	return func(c echo.Context) error {
		address := c.Request().URL
		if rest, found := strings.CutPrefix(address.Path, prefix); prefix != "" && found && (rest == "" || rest[0] == '/') {
			address.Path = cmp.Or(rest, "/")
			address.RawPath = strings.TrimPrefix(address.RawPath, s.basePath)
		}
		return next(c)
	}
}
