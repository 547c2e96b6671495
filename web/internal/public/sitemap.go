package public

import (
	"encoding/xml"
	"fmt"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/web/internal/visit"
)

const (
	sitemapNamespace = "http://www.sitemaps.org/schemas/sitemap/0.9"
	pagesPerSitemap  = 50_000 // the protocol's limit
)

// sitemap lists either pages or other sitemaps.
type sitemap struct {
	XMLName  xml.Name
	Pages    []sitemapEntry `xml:"url"`
	Sitemaps []sitemapEntry `xml:"sitemap"`
}

type sitemapEntry struct {
	Address string `xml:"loc"`
	Changed string `xml:"lastmod,omitempty"`
}

func (h *Handler) sendSitemap(c echo.Context) error {
	ctx, site := c.Request().Context(), visit.SiteAddress(c)
	count, err := h.Publisher.CountInPublic(ctx)
	if err != nil {
		return err
	}
	parts, part := max(1, (count+pagesPerSitemap-1)/pagesPerSitemap), 1
	if c.QueryParams().Has("part") {
		part = int(visit.Number(c.QueryParam("part")))
	} else if parts > 1 {
		return c.XML(http.StatusOK, sitemapIndex(site, parts))
	}
	if part < 1 || part > parts {
		return echo.ErrNotFound
	}
	publications, err := h.Publisher.InPublic(ctx, (part-1)*pagesPerSitemap, pagesPerSitemap)
	if err != nil {
		return err
	}
	answer := sitemap{XMLName: xml.Name{Space: sitemapNamespace, Local: "urlset"}}
	for _, p := range publications {
		answer.Pages = append(answer.Pages, sitemapEntry{site + route.PublicRecord.Path(p.Number), p.Stamp.UTC().Format(time.RFC3339)})
	}
	return c.XML(http.StatusOK, answer)
}

func sitemapIndex(site string, parts int) sitemap {
	index := sitemap{XMLName: xml.Name{Space: sitemapNamespace, Local: "sitemapindex"}}
	for part := range parts {
		index.Sitemaps = append(index.Sitemaps, sitemapEntry{Address: fmt.Sprintf("%s%s?part=%d", site, route.Sitemap.Path(), part+1)})
	}
	return index
}

// oncePublished hides a route until some record has been in public.
func (h *Handler) oncePublished(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		published, err := h.Publisher.HasPublished(c.Request().Context())
		if err != nil {
			return err
		}
		if !published {
			return echo.ErrNotFound
		}
		return next(c)
	}
}
