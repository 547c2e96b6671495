package public

import (
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/web/internal/visit"
)

func (h *Handler) sendRobots(c echo.Context) error {
	settings, err := h.Publisher.Settings(c.Request().Context())
	if err != nil {
		return err
	}
	lines := []string{"User-agent: *"}
	allowed := []string{route.PublicRecord.Prefix(), route.Record.Prefix(), route.PublicFile.Wildcard(), route.Assets.Prefix(), route.Sitemap.Path(), route.Harvest.Path()}
	if settings.Catalogue {
		// This comes first, since some crawlers obey the first rule that fits and not the longest.
		lines = append(lines, "Disallow: "+visit.BasePath(c)+route.PublicSearch.Path())
		allowed = append(allowed, route.Home.Path()+"$", route.PublicHome.Path())
	}
	for _, path := range allowed {
		lines = append(lines, "Allow: "+visit.BasePath(c)+path)
	}
	lines = append(lines, "Disallow: "+visit.BasePath(c)+"/", "", "Sitemap: "+visit.SiteAddress(c)+route.Sitemap.Path(), "")
	return c.String(http.StatusOK, strings.Join(lines, "\n"))
}

// uncrawled tells a crawler that has come in spite of robots.txt to keep nothing, and to go no further.
func uncrawled(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		c.Response().Header().Set("X-Robots-Tag", "noindex, nofollow")
		return next(c)
	}
}
