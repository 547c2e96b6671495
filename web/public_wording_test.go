package web_test

import (
	"net/http"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/store"
)

// fileHarbourPapers publishes collection 1, described by record 3, with the items 1 and 4. Record 2 is not published.
func (d desk) fileHarbourPapers() {
	d.t.Helper()
	papers := d.addBranch("Papers", "P", 0)
	first, unpublished, own := publishedItem("Papers", "P/1"), publishedItem("Papers", "P/2"), publishedItem("Papers", "P")
	first.Values = append([]dc.Value{{Term: dc.Created, Text: "1890-02-11"}}, first.Values...)
	first.Values = append(first.Values, dc.Value{Term: dc.Spatial, Text: "name=Kinvara; east=-8.938; north=53.139"}, dc.Value{Term: dc.Type, Text: "StillImage"})
	first.Files = []dc.File{d.storedPicture("quay.png", 40, true)}
	unpublished.Published = false
	own.Values = append([]dc.Value{{Term: dc.Created, Text: "1890/1975"}}, own.Values...)
	own.Values = append(own.Values, dc.Value{Term: dc.Title, Text: "Páipéir", Lang: "ga"}, dc.Value{Term: dc.Title, Text: "Secret", Lang: "en", Private: true})
	d.file(first)
	d.file(unpublished)
	d.succeed(d.site.Catalog.Collections.Arrange(d.t.Context(), papers, store.Placing{Code: "P", Record: d.file(own)}))
	d.file(publishedItem("Papers", "P/4"))
}

func TestFrontGivesACollectionOneName(t *testing.T) {
	d := newFrontDesk(t)
	d.fileHarbourPapers()
	stranger := d.site.Stranger()
	within := stranger.Get("/public/collections/1").Doc.Find(".shelf-head a").AttrOr("href", "")
	for lang, name := range map[string]string{"en": "Papers", "ga": "Páipéir"} {
		for address, selector := range map[string]string{
			"/public?": ".covers a", "/public/collections/1?": "h1", "/public/collections/1/handlist?": "h1", "/public/1?": ".record-trail",
			"/public/search?": ".filter-choices", within + "&": ".in-use",
		} {
			d.expectPassages(stranger.Get(address+"lang="+lang), selector, name)
		}
	}
	for _, address := range []string{"/public/collection.json", "/public/collections/1/collection.json", "/public/1/manifest.json"} {
		if body := stranger.Get(address).Body; !strings.Contains(body, `{"en":["Papers"],"ga":["Páipéir"]}`) {
			t.Errorf("%s is %s", address, body)
		}
	}
	d.expectOnPage(stranger.Get("/public/3"), ".record-trail", "")
}

func TestFrontWordsValuesAndCountsForVisitors(t *testing.T) {
	d := newFrontDesk(t)
	d.fileHarbourPapers()
	stranger := d.site.Stranger()
	collection, handlist, record := stranger.Get("/public/collections/1"), stranger.Get("/public/collections/1/handlist"), stranger.Get("/public/1")
	d.expectPassages(collection, ".collection-facts", "1890 – 1975", "2 records")
	d.expectPassages(collection, ".shelf", "2 records, and 1 more about a collection", "11 February 1890")
	d.expectPassages(handlist, ".handlist", "11 February 1890", "Kinvara")
	for _, raw := range []string{"8.938", "StillImage", "1890-02-11"} {
		if strings.Contains(handlist.Text("main")+record.Text(".record-values"), raw) {
			t.Errorf("a visitor is shown %s", raw)
		}
	}
	d.expectPassages(d.followFirst(record, `a[href*="show=map"]`), "#found", "1 ")
	if home := stranger.Get("/public/"); home.Status != http.StatusOK || home.Path != "/public" {
		t.Errorf("/public/ led to %s with status %d", home.Path, home.Status)
	}
}

func TestFrontLeadsFromItemToItem(t *testing.T) {
	d := newFrontDesk(t)
	d.fileHarbourPapers()
	d.file(publishedItem("Elsewhere", "E/1"))
	for address, want := range map[string]string{"/public/1": "/public/4", "/public/4": "/public/1", "/public/3": "", "/public/5": ""} {
		links := d.site.Stranger().Get(address).Doc.Find(".record-neighbours a")
		if got := links.AttrOr("href", ""); got != want || links.Length() > 1 {
			t.Errorf("%s has %d neighbours, the first %q, want only %q", address, links.Length(), got, want)
		}
	}
	d.switchSearch(false)
	d.expectOnPage(d.site.Stranger().Get("/public/1"), `.record-neighbours, a[href*="show=map"]`, "")
}
