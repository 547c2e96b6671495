package web

import (
	"encoding/xml"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/static"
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

func (s *server) sendSitemap(c echo.Context) error {
	ctx, now, site := c.Request().Context(), s.catalog.Store.Now(), s.siteAddress(c)
	count, err := s.catalog.Store.CountInPublic(ctx, now)
	if err != nil {
		return err
	}
	parts, part := max(1, (count+pagesPerSitemap-1)/pagesPerSitemap), 1
	if c.QueryParams().Has("part") {
		part = int(number(c.QueryParam("part")))
	} else if parts > 1 {
		return c.XML(http.StatusOK, sitemapIndex(site, parts))
	}
	if part < 1 || part > parts {
		return echo.ErrNotFound
	}
	publications, err := s.catalog.Store.InPublic(ctx, (part-1)*pagesPerSitemap, pagesPerSitemap, now)
	if err != nil {
		return err
	}
	answer := sitemap{XMLName: xml.Name{Space: sitemapNamespace, Local: "urlset"}}
	for _, p := range publications {
		answer.Pages = append(answer.Pages, sitemapEntry{site + catalog.PublicPath(p.Number), p.Stamp.UTC().Format(time.RFC3339)})
	}
	return c.XML(http.StatusOK, answer)
}

func sitemapIndex(site string, parts int) sitemap {
	index := sitemap{XMLName: xml.Name{Space: sitemapNamespace, Local: "sitemapindex"}}
	for part := range parts {
		index.Sitemaps = append(index.Sitemaps, sitemapEntry{Address: fmt.Sprintf("%s%s?part=%d", site, sitemapPath, part+1)})
	}
	return index
}

func (s *server) sendRobots(c echo.Context) error {
	lines := []string{"User-agent: *"}
	for _, path := range []string{"/public/", "/records/", "/files/*/public/", static.Prefix, sitemapPath, harvestPath} {
		lines = append(lines, "Allow: "+s.basePath+path)
	}
	lines = append(lines, "Disallow: "+s.basePath+"/", "", "Sitemap: "+s.siteAddress(c)+sitemapPath, "")
	return c.String(http.StatusOK, strings.Join(lines, "\n"))
}
