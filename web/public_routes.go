package web

import (
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/views"
)

const (
	publicPagePath    = "/public/:id"
	publicFilePath    = "/files/:checksum/public/:id"
	publicPreviewPath = publicFilePath + "/preview"
	sitemapPath       = "/sitemap.xml"
	robotsPath        = "/robots.txt"
	harvestPath       = "/oai"
)

func (s *server) publicRoutes() []route {
	return []route{
		{http.MethodGet, publicPagePath, anyone, s.showPublicRecord},
		{http.MethodGet, publicFilePath, anyone, s.sendPublicFile},
		{http.MethodGet, publicPreviewPath, anyone, s.sendPublicPreview},
		{http.MethodGet, sitemapPath, anyone, s.oncePublished(s.sendSitemap)},
		{http.MethodGet, robotsPath, anyone, s.oncePublished(s.sendRobots)},
		{http.MethodGet, harvestPath, anyone, s.oncePublished(s.answerHarvester)},
		{http.MethodPost, harvestPath, anyone, s.oncePublished(s.answerHarvester)},
		{http.MethodPost, "/records/:id/publish", cataloguers, withinFormLimit(s.publishRecord)},
		{http.MethodPost, "/records/:id/withdraw", cataloguers, withinFormLimit(s.withdrawRecord)},
		{http.MethodGet, string(views.PublishingTab), admins, s.showPublishing},
		{http.MethodPost, string(views.PublishingTab), admins, withinFormLimit(s.savePublishing)},
	}
}

// isPublic marks the routes whose answer is the same for everyone.
func isPublic(c echo.Context) bool {
	return slices.Contains([]string{publicPagePath, publicFilePath, publicPreviewPath, sitemapPath, robotsPath, harvestPath}, c.Path())
}

// forgetSender makes a request a stranger's. With no cookie it cannot be a forged one, so it may come from any site.
func forgetSender(r *http.Request) {
	for _, name := range []string{echo.HeaderCookie, echo.HeaderOrigin, "Sec-Fetch-Site"} {
		r.Header.Del(name)
	}
}

// oncePublished hides a route until some record has been in public.
func (s *server) oncePublished(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		published, err := s.catalog.Store.HasPublished(c.Request().Context(), s.catalog.Store.Now())
		if err != nil {
			return err
		}
		if !published {
			return echo.ErrNotFound
		}
		return next(c)
	}
}
