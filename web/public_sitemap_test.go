package web_test

import (
	"database/sql"
	"net/http"
	"strings"
	"testing"

	"claru/internal/testkit/need"
	"claru/store"
)

func TestSitemapIsSplitPast50000Pages(t *testing.T) {
	need.FullRun(t, "publishes 50,000 records")
	d := newDesk(t)
	// Saving this many records would take too long, and the sitemap reads only this table.
	db, err := sql.Open("sqlite", store.Files(d.site.Dir)[0])
	d.succeed(err)
	defer db.Close()
	_, err = db.ExecContext(t.Context(), `
		WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 50001)
		INSERT INTO publications SELECT i, 0, 1, 0, 0, 0 FROM n`)
	d.succeed(err)
	if index := d.Get("/sitemap.xml"); index.Text("sitemapindex loc") != d.site.URL+"/sitemap.xml?part=1 "+d.site.URL+"/sitemap.xml?part=2" {
		t.Errorf("the index is %s", index.Body)
	}
	if count := strings.Count(d.Get("/sitemap.xml?part=1").Body, "<loc>"); count != 50_000 {
		t.Errorf("the first part has %d pages", count)
	}
	if last := d.Get("/sitemap.xml?part=2").Text("urlset loc"); last != d.site.URL+"/public/50001" {
		t.Errorf("the second part has %s", last)
	}
	d.expectPublicStatus(http.StatusNotFound, "/sitemap.xml?part=3", "/sitemap.xml?part=x")
}
