package public

import (
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/web/internal/visit"
)

func (h *Handler) sendRobots(c echo.Context) error {
	lines := []string{"User-agent: *"}
	for _, path := range []string{route.PublicRecord.Prefix(), route.Record.Prefix(), route.PublicFile.Wildcard(), route.Assets.Prefix(), route.Sitemap.Path(), route.Harvest.Path()} {
		lines = append(lines, "Allow: "+visit.BasePath(c)+path)
	}
	lines = append(lines, "Disallow: "+visit.BasePath(c)+"/", "", "Sitemap: "+visit.SiteAddress(c)+route.Sitemap.Path(), "")
	return c.String(http.StatusOK, strings.Join(lines, "\n"))
}
