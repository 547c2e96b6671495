// Package web serves the site. It only wires together the packages beneath it, one for each feature.
package web

import (
	"cmp"
	"context"
	"log/slog"
	"net/http"
	"net/netip"
	"net/url"

	"claru/internal/account"
	"claru/internal/asset"
	"claru/internal/authority"
	"claru/internal/backup"
	"claru/internal/catalog"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/web/internal/access"
	"claru/web/internal/cookie"
	"claru/web/internal/people"
	"claru/web/internal/router"
	"claru/web/internal/visit"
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

// New returns the site's handler, and carries on with any jobs that the last run left unfinished.
func New(ctx context.Context, c *catalog.Catalog, accounts *account.Accounts, config Config) (http.Handler, error) {
	config.Logger = cmp.Or(config.Logger, slog.Default())
	config.MaxFileBytes = cmp.Or(config.MaxFileBytes, asset.UsualMaxBytes)
	// The backups of earlier days can still be downloaded when none are being made.
	config.Backups = cmp.Or(config.Backups, &backup.Daily{Store: c.Store})
	secret, err := c.Store.CookieKey(ctx)
	if err != nil {
		return nil, err
	}
	jar, err := cookie.NewJar(secret)
	if err != nil {
		return nil, err
	}
	choices, err := c.Setup.AuthorityChoices(ctx)
	if err != nil {
		return nil, err
	}
	authorities := authority.NewClient(config.AuthorityOrigin, choices)

	gate := &access.Gate{Accounts: accounts}
	site := &visit.Site{
		BaseURL: config.BaseURL, TrustedProxies: config.TrustedProxies, Logger: config.Logger,
		Profiles: func() profile.Set { return c.Setup.Engine().Profiles }, Outlook: c.Files.Outlook,
		TileOrigin: func() string { return c.Setup.Tiles().Origin() }, CatalogueOpen: c.Publisher.CatalogueOpen,
		BackupWarnings: func() []msg.Message { return backup.Warnings(config.Backups) },
	}
	routes := router.New(site, jar, gate)
	for _, handler := range features(c, gate, authorities, config) {
		handler.Register(routes)
	}
	if err := c.Jobs.ResumeInterrupted(ctx); err != nil {
		config.Logger.Error("could not carry on with a job", "error", err) // its page offers to try again
	}
	return routes.Handler()
}

// LinkURL returns the address of a one-time link on the site at baseURL.
func LinkURL(baseURL url.URL, link account.Link) string { return people.LinkURL(baseURL, link) }
