// Package web serves the site. It is the only package that knows Echo.
package web

import (
	"log/slog"
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"claru/internal/catalog"
)

// Config says how the site is reached and where it logs.
type Config struct {
	BaseURL *url.URL // the address that people use
	Logger  *slog.Logger
}

type server struct {
	catalog  *catalog.Catalog
	config   Config
	basePath string
}

// New returns the site's handler.
func New(c *catalog.Catalog, config Config) (http.Handler, error) {
	s := &server{catalog: c, config: config, basePath: strings.TrimSuffix(config.BaseURL.Path, "/")}
	e := echo.New()
	e.HTTPErrorHandler = s.showError
	e.Use(middleware.GzipWithConfig(middleware.GzipConfig{Level: 1, MinLength: 1024}))
	for _, r := range s.routes() {
		e.Add(r.method, r.path, r.handle, readForm, s.require(r.access))
	}
	return e, nil
}
