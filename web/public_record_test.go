package web_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/testkit/scan"
	"claru/internal/testkit/site"
	"claru/views"
)

func (d desk) withRecordPagesOpen() desk {
	d.t.Helper()
	publisher := d.site.Catalog.Publisher
	settings, err := publisher.Settings(d.t.Context())
	d.succeed(err)
	settings.Catalogue = true
	d.succeed(publisher.SetSettings(d.t.Context(), settings))
	return d
}

// albumRecord has four leaves: a picture, the two pages of a TIFF, and a picture that is for viewing only.
func (d desk) albumRecord() dc.Record {
	record := publishedIn("Letters")
	record.Files = []dc.File{
		d.storedPicture("front.png", 40, true), d.storedPicture("hidden.png", 41, false),
		d.storedFile("inside.tif", "image/tiff", scan.PagedTIFF(30, 20, nil, nil), true), d.storedPicture("back.png", 42, true),
	}
	record.Files[0].Transcript.Text, record.Files[1].Transcript.Text, record.Files[3].Transcript.Text = "Dear Nóra", "Burn this", "Yours, Liam"
	record.Files[3].ViewingOnly = true
	return record
}

// ownAddressesIn returns what a page loads from its own site or links to there.
func ownAddressesIn(page site.Response) (paths []string) {
	for _, element := range page.Doc.Find("main *").EachIter() {
		for _, attribute := range []string{"href", "src", "data-pyramid"} {
			if path := element.AttrOr(attribute, ""); strings.HasPrefix(path, "/") {
				paths = append(paths, path)
			}
		}
	}
	return paths
}

func TestAVisitorTurnsThroughFilesAndThePagesOfATIFF(t *testing.T) {
	d := newDesk(t).withRecordPagesOpen()
	record := d.albumRecord()
	d.file(record)
	path := "/public/1?lang=en"
	for i, want := range []struct {
		file              int
		query, transcript string
	}{{0, "", "Dear Nóra"}, {2, "", ""}, {2, "?page=2", ""}, {3, "", "Yours, Liam"}} {
		page := d.site.Stranger().Get(path)
		d.expectPassages(page, ".record-turning", fmt.Sprintf("Page %d of 4", i+1))
		picture := page.Doc.Find(".media img").AttrOr("src", "")
		if picture != "/files/"+record.Files[want.file].SHA256+"/public/1/preview"+want.query || page.Text("#view .transcript-text") != want.transcript {
			t.Errorf("%s shows %s beside %q", path, picture, page.Text("#view .transcript-text"))
		}
		if !strings.Contains(path, "lang=en") || strings.Contains(page.Body, "Burn this") || strings.Contains(page.Body, record.Files[3].SHA256+"/public/1?") {
			t.Errorf("%s has lost its language, or offers too much: %s", path, page.Body)
		}
		d.expectPublicStatus(http.StatusOK, picture, page.Doc.Find(".record-full").AttrOr("href", "/none"))
		path = page.Doc.Find(`[rel="next"]`).AttrOr("href", "")
	}
	if path != "" {
		t.Errorf("the last page leads on to %s", path)
	}
	for asked, want := range map[string]string{"0": "Page 1 of", "last": "Page 1 of", "99": "Page 4 of"} {
		d.expectPassages(d.site.Stranger().Get("/public/1?page="+asked), ".record-turning", want)
	}
}

func TestARecordsPageLinksToNothingClosedWhileTheCatalogueIsOff(t *testing.T) {
	d := newArchive(t)
	d.file(d.albumRecord())
	for leaf := range 4 {
		page := d.site.Stranger().Get(fmt.Sprint("/public/1?page=", leaf+1))
		d.expectPublicStatus(http.StatusOK, ownAddressesIn(page)...)
		if page.Text(".record-trail") != "Letters" || strings.Contains(page.Body, "manifest") {
			t.Errorf("the page tells of the catalogue: %s", page.Body)
		}
	}
}

func TestARecordsPageLeadsOnAndSpeaksTheVisitorsLanguage(t *testing.T) {
	d := newArchive(t).withRecordPagesOpen()
	record := d.albumRecord()
	record.Values = append(record.Values,
		dc.Value{Term: dc.Title, Text: "Báid mhóna", Lang: "ga"},
		dc.Value{Term: dc.Subject, Text: "Sails & oars", Lang: "en", URI: "https://www.example.org/sails"},
		dc.Value{Term: dc.Subject, Text: "Seolta", Lang: "ga"},
		dc.Value{Term: dc.Rights, Text: "CC BY-NC 4.0"})
	d.file(record)
	english, irish := d.site.Stranger().Get("/public/1"), d.site.Stranger().Get("/public/1?lang=ga")
	d.expectPassages(english, ".record-rights", "CC BY-NC 4.0", "but not commercially")
	d.expectPassages(irish, ".record-rights", "ní chun críocha tráchtála")
	d.expectPassages(irish, "h1", "Báid mhóna")
	if values := irish.Text(".record-values"); strings.Index(values, "Seolta") > strings.Index(values, "Sails") {
		t.Errorf("Irish is not first in %q", values)
	}
	for _, selector := range []string{
		`.record-trail li:first-child [href="/public/collections/1"]`, `.record-trail li:last-child [href="/public/collections/2"]`,
		`[href="/public/search?subject=Sails+%26+oars"]`, `main [href="https://www.example.org/sails"]`,
		`head [href$="/public/1/manifest.json"]`, `head [hreflang="ga"]`, `[property="og:image"]`, `[content="summary_large_image"]`,
	} {
		if count := english.Doc.Find(selector).Length(); count != 1 {
			t.Errorf("the page has %d of %s", count, selector)
		}
	}
}

func TestAPictureLeadsWithTheRecordingBeneathIt(t *testing.T) {
	d := newDesk(t)
	record := published(readyRecordWith("dcterms:issued", "1936-05-03"))
	record.Files = []dc.File{d.storedFile("talk.mp3", "audio/mpeg", []byte("ID3"), true), d.storedPicture("speaker.png", 40, true)}
	d.file(record)
	for path, pictures := range map[string]int{"/public/1": 1, "/public/1?page=2": 0} {
		page := d.site.Stranger().Get(path)
		d.expectPassages(page, ".record-values", "3 May 1936")
		if page.Doc.Find(".media img").Length() != pictures || page.Doc.Find("audio").Length() != 1 {
			t.Errorf("%s is %s", path, page.Body)
		}
	}
}

func TestDRIsDOIIsShownOnlyOnceItIsPublishedThere(t *testing.T) {
	d := newDesk(t)
	d.file(publishedIn("Boats"))
	for _, status := range []string{"", "draft", "reviewed", "published"} {
		d.Post("/records/1/dri", url.Values{"object": {"a1"}, "doi": {"10.7486/DRI.a1"}, "status": {status}})
		page, want := d.site.Stranger().Get("/public/1"), status == "published"
		if strings.Contains(page.Body, "DRI.a1") != want || strings.Contains(page.Text(".record-citation"), "https://doi.org/10.7486/DRI.a1") != want {
			t.Errorf("with the status %q the page says %q", status, page.Text(".record-cite"))
		}
	}
}

func TestStaffRehearseAPublicPageWithoutPublishingIt(t *testing.T) {
	d := newArchive(t).withRecordPagesOpen()
	record := d.albumRecord()
	record.Published = false
	record.Values = append(record.Values, dc.Value{Term: dc.Subject, Text: "Secret donor", Private: true})
	d.file(record)
	for choice, want := range map[string]struct{ leaves, originals int }{"": {4, 2}, "none": {0, 0}, "viewing": {5, 0}, "originals": {5, 4}} {
		page := d.Get("/records/1/as-public?files=" + choice)
		leaves, originals := page.Doc.Find(".record-strip li").Length(), page.Doc.Find(`.record-files [href*="?name="]`).Length()
		if leaves != want.leaves || originals != want.originals {
			t.Errorf("%q shows %d leaves and %d originals, want %+v", choice, leaves, originals, want)
		}
		if strings.Contains(page.Body, "Secret donor") || page.Header.Get("Cache-Control") != "no-store" {
			t.Errorf("%q shows a private value, or may be kept: %v", choice, page.Header)
		}
		if next, found := page.Doc.Find(`[rel="next"]`).Attr("href"); found && !strings.Contains(next, choice) {
			t.Errorf("%s forgets the choice %q", next, choice)
		}
	}
	for _, path := range ownAddressesIn(d.Get("/records/1/as-public")) {
		if status := d.Get(path).Status; status != http.StatusOK && !strings.HasPrefix(path, "/public/search") {
			t.Errorf("%s: status %d", path, status)
		}
	}
	d.expectPublicStatus(http.StatusNotFound, "/public/1")
	if got := d.site.Stranger().Get("/records/1/as-public"); !strings.HasPrefix(got.Path, "/signin") || d.stored(1).Revision != 1 {
		t.Errorf("a stranger reached %s, and the revision is %d", got.Path, d.stored(1).Revision)
	}
}

func TestTheFirstReleasesPublicPagesStillRender(t *testing.T) {
	record := publishedIn("Boats")
	page := views.PublicRecordPage{Record: record, Profile: profile.BuiltIn().Of(record.Profile), Catalogue: "The Museum", Address: "https://example.org/public/1"}
	var html strings.Builder
	if err := views.PublicRecordShow(page).Render(t.Context(), &html); err != nil {
		t.Fatal(err)
	}
	if err := views.PublicWithdrawal(page).Render(t.Context(), &html); err != nil {
		t.Fatal(err)
	}
	for _, passage := range []string{"Turf boats", "Boats", "The Museum", page.Address, "has been withdrawn"} {
		if !strings.Contains(html.String(), passage) {
			t.Errorf("%q is missing", passage)
		}
	}
}

func BenchmarkPublicRecordPage(b *testing.B) {
	forEachSize(b, func(w *workbench, _ url.Values) {
		w.send(http.MethodPost, "/records/1/publish", "")
		for w.b.Loop() {
			w.send(http.MethodGet, "/public/1", "")
		}
	})
}
