// Package web serves the site. It is the only package that knows Echo.
package web

import (
	"cmp"
	"context"
	"log/slog"
	"net/http"
	"net/netip"
	"net/url"
	"strings"
	"sync/atomic"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"claru/internal/account"
	"claru/internal/authority"
	"claru/internal/backup"
	"claru/internal/catalog"
)

// Config says how the site is reached and where it logs.
type Config struct {
	BaseURL        url.URL        // the address that people use; if empty, the one in each request
	TrustedProxies []netip.Prefix // whose X-Forwarded headers are believed
	Backups        *backup.Daily  // nil if none are made
	MaxFileBytes   int64          // the largest attached file; if zero, 8 GB
	// AuthorityOrigin, such as http://127.0.0.1:9000, is asked in place of every authority's own server.
	AuthorityOrigin string
	Logger          *slog.Logger // if nil, the default one
}

type server struct {
	catalog     *catalog.Catalog
	accounts    *account.Accounts
	authorities *authority.Client
	config      Config
	basePath    string
	cookies     cookies
	walks       walks
	stencils    atomic.Pointer[stencils]
}

// New returns the site's handler.
func New(ctx context.Context, c *catalog.Catalog, accounts *account.Accounts, config Config) (http.Handler, error) {
	key, err := c.Store.CookieKey(ctx)
	if err != nil {
		return nil, err
	}
	config.Logger = cmp.Or(config.Logger, slog.Default())
	s := &server{catalog: c, accounts: accounts, config: config, basePath: strings.TrimSuffix(config.BaseURL.EscapedPath(), "/")}
	if s.cookies, err = newCookies(key, s.basePath); err != nil {
		return nil, err
	}
	choices, err := c.AuthorityChoices(ctx)
	if err != nil {
		return nil, err
	}
	s.authorities = authority.NewClient(config.AuthorityOrigin, choices)
	e := echo.New()
	e.HTTPErrorHandler = s.showError
	e.IPExtractor = clientAddressBehind(config.TrustedProxies)
	e.Pre(s.stripBasePath)
	e.Use(
		s.logRequest,
		recoverPanic(),
		s.setSecurityHeaders,
		s.identify,
		s.refuseCrossOrigin(),
		middleware.GzipWithConfig(middleware.GzipConfig{Level: 1, MinLength: 1024, Skipper: sendsBytesAsStored}),
	)
	for _, r := range s.routes() {
		e.Match(r.methods(), r.path, r.handle, readForm, s.require(r.access))
	}
	return e, nil
}
