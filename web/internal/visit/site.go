package visit

import (
	"cmp"
	"context"
	"log/slog"
	"net/netip"
	"net/url"
	"slices"
	"strings"

	"claru/internal/asset"
	"claru/internal/msg"
	"claru/internal/profile"

	"github.com/labstack/echo/v4"
)

// Site is what is the same for every request.
type Site struct {
	BaseURL        url.URL        // the address that people use; if empty, the one in each request
	TrustedProxies []netip.Prefix // whose X-Forwarded headers are believed
	Logger         *slog.Logger
	Profiles       func() profile.Set                  // returns those now on offer
	Outlook        func(checksum string) asset.Outlook // says whether an image can be shown
	TileOrigin     func() string                       // returns the server of map tiles, or ""
	CatalogueOpen  func(context.Context) (bool, error) // says whether the public catalogue is switched on
	BackupWarnings func() []msg.Message                // returns, from memory, what administrators must be told
}

const siteKey = "site"

// Enter is the first middleware. It makes the site known to the functions of this package, and takes the site's own
// folder off the path, so that a proxy may pass a request on with or without it.
func (s *Site) Enter(next echo.HandlerFunc) echo.HandlerFunc {
	prefix := strings.TrimSuffix(s.BaseURL.Path, "/")
	return func(c echo.Context) error {
		c.Set(siteKey, s)
		address := c.Request().URL
		rest, found := strings.CutPrefix(address.Path, prefix)
		if prefix != "" && found && (rest == "" || rest[0] == '/') {
			address.Path = cmp.Or(rest, "/")
			address.RawPath = strings.TrimPrefix(address.RawPath, BasePath(c))
		}
		return next(c)
	}
}

func siteOf(c echo.Context) *Site { return c.Get(siteKey).(*Site) }

// Profiles returns the profiles on offer.
func Profiles(c echo.Context) profile.Set { return siteOf(c).Profiles() }

// Outlook returns what tells whether an attached image can be shown.
func Outlook(c echo.Context) func(checksum string) asset.Outlook { return siteOf(c).Outlook }

// TileOrigin returns the server from which maps load tiles, or "" if there is none.
func TileOrigin(c echo.Context) string { return siteOf(c).TileOrigin() }

// CatalogueOpen reports whether the public catalogue is switched on. If that cannot be read, it is taken to be off.
func CatalogueOpen(c echo.Context) bool {
	open, err := siteOf(c).CatalogueOpen(c.Request().Context())
	if err != nil {
		LogFailure(c, "reading the settings of publishing", err)
	}
	return open
}

// BackupWarnings returns what administrators must be told of the backups and the attached files.
func BackupWarnings(c echo.Context) []msg.Message { return siteOf(c).BackupWarnings() }

// BasePath returns the folder in which the site is mounted, without a final slash.
func BasePath(c echo.Context) string { return strings.TrimSuffix(siteOf(c).BaseURL.EscapedPath(), "/") }

// SiteURL returns the address at which the sender of this request sees the site.
func SiteURL(c echo.Context) url.URL {
	site := siteOf(c).BaseURL
	if site.Host == "" {
		site.Scheme, site.Host = "http", c.Request().Host
		if host := forwarded(c, "X-Forwarded-Host"); host != "" {
			site.Host = host
		}
	}
	if c.IsTLS() || forwarded(c, echo.HeaderXForwardedProto) == "https" {
		site.Scheme = "https"
	}
	return site
}

// SiteAddress returns the same as text, without a final slash, so that a path can follow it.
func SiteAddress(c echo.Context) string {
	site := SiteURL(c)
	return strings.TrimSuffix(site.String(), "/")
}

// forwarded returns what a trusted proxy says in a header. Anyone else could say anything.
func forwarded(c echo.Context, header string) string {
	peer, _ := netip.ParseAddrPort(c.Request().RemoteAddr) // no range contains the zero address
	isPeer := func(proxy netip.Prefix) bool { return proxy.Contains(peer.Addr().Unmap()) }
	if !slices.ContainsFunc(siteOf(c).TrustedProxies, isPeer) {
		return ""
	}
	first, _, _ := strings.Cut(c.Request().Header.Get(header), ",")
	return strings.TrimSpace(first)
}

// IsSecure reports whether the sender reaches the site by HTTPS.
func IsSecure(c echo.Context) bool { return SiteURL(c).Scheme == "https" }

// LogFailure logs an error and the operation that met it, such as "keeping a draft".
// It gives the route and not the address, which may hold a secret.
func LogFailure(c echo.Context, operation string, err error) {
	if c.Request().Context().Err() == nil {
		siteOf(c).Logger.Error("request failed", "while", operation, "method", c.Request().Method, "route", c.Path(), "error", err)
	}
}
