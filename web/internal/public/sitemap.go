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
	leading, err := h.cataloguePages(c)
	if err != nil {
		return err
	}
	parts, part := max(1, (len(leading)+count+pagesPerSitemap-1)/pagesPerSitemap), 1
	if c.QueryParams().Has("part") {
		part = int(visit.Number(c.QueryParam("part")))
	} else if parts > 1 {
		return c.XML(http.StatusOK, sitemapIndex(site, parts))
	}
	if part < 1 || part > parts {
		return echo.ErrNotFound
	}
	offset := (part - 1) * pagesPerSitemap
	pages := leading[min(offset, len(leading)):min(offset+pagesPerSitemap, len(leading))]
	publications, err := h.Publisher.InPublic(ctx, max(0, offset-len(leading)), pagesPerSitemap-len(pages))
	if err != nil {
		return err
	}
	answer := sitemap{XMLName: xml.Name{Space: sitemapNamespace, Local: "urlset"}, Pages: pages}
	for _, p := range publications {
		answer.Pages = append(answer.Pages, sitemapEntry{site + route.PublicRecord.Path(p.Number), p.Stamp.UTC().Format(time.RFC3339)})
	}
	return c.XML(http.StatusOK, answer)
}

// cataloguePages lists the home page and the collections' pages, while the public catalogue is open.
func (h *Handler) cataloguePages(c echo.Context) ([]sitemapEntry, error) {
	ctx, site := c.Request().Context(), visit.SiteAddress(c)
	open, err := h.Publisher.CatalogueOpen(ctx)
	if err != nil || !open {
		return nil, err
	}
	tree, err := h.Catalogue.Collections(ctx)
	if err != nil {
		return nil, err
	}
	pages := []sitemapEntry{{Address: site + route.PublicHome.Path()}}
	for _, collection := range tree.All() {
		pages = append(pages, sitemapEntry{Address: site + route.PublicCollection.Path(collection.ID)})
	}
	return pages, nil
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
