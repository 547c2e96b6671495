package web_test

import (
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"claru/internal/dc"
)

func TestListPagesFromTheLatestChange(t *testing.T) {
	d := newDesk(t)
	for n := 1; n <= 25; n++ {
		d.file(recordWith("dc:title", fmt.Sprint("Letter ", n)))
	}
	d.file(readyRecordWith())
	const first, last = "Turf boats Ready", "Letter 1 Not ready · 5 to do"
	for query, want := range map[string]string{"": first, "?page=-1": first, "?page=x": first, "?page=2": last, "?page=2147483647": last} {
		if got := d.Get("/records" + query).Text("tbody tr:first-child a:not(.edit), tbody tr:first-child .badge"); got != want {
			t.Errorf("%q starts with %q, want %q", query, got, want)
		}
	}
}

func TestExamplesAreAddedOnce(t *testing.T) {
	d := newDesk(t)
	empty := d.Get("/records")
	var clicks sync.WaitGroup
	for range 4 {
		clicks.Go(func() { d.Submit(empty, "Add example records", nil) })
	}
	clicks.Wait()
	if got := d.Get("/records").Text("tbody .badge"); got != "Ready Ready Not ready · 2 to do" {
		t.Errorf("the examples are %q", got)
	}
}

func TestAddressOfNothingIsNotFound(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	for _, path := range []string{"2", "x/edit", "99999999999999999999/history", "1/export/doc", "new?profile=x", "new?from=2"} {
		expectAnswer(t, d.Get("/records/"+path), http.StatusNotFound, "Nothing is here")
	}
	expectAnswer(t, d.Post("/records/1/restore", nil), http.StatusNotFound, "Nothing is here")
	expectAnswer(t, d.Post("/records", nil), http.StatusBadRequest, "")
}

func TestListSortsByIdentifier(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "None", "dc:subject", "Boats"))
	d.file(recordWith("dc:title", "Twenty", "dc:identifier", "P/20", "dc:subject", "Boats"))
	d.file(recordWith("dc:title", "Part", "dc:identifier", "P/4/1"))
	d.file(recordWith("dc:title", "Four", "dc:identifier", "p/4", "dc:identifier", "A1", "dc:subject", "Boats"))
	d.file(recordWith("dc:title", "Book", "dc:identifier.isbn", "9780140186475", "dc:identifier", "P/010"))
	page := d.expectListed("sort=identifier", "Four", "Part", "Book", "Twenty", "None")
	d.expectShown(page, "tbody .identifier", "p/4 P/4/1 P/010 P/20")

	page = d.expectListed("sort=identifier&subject=Boats", "Four", "Twenty", "None")
	d.tabOf(d.Get(page.Doc.Find("a.edit").AttrOr("href", ""))).press("Next").expectRows("title", "Twenty").press("Next").expectRows("title", "None")

	d.editForm(2).enter("identifier", "P/3").save()
	d.site.Restart()
	d.expectListed("sort=identifier", "Twenty", "Four", "Part", "Book", "None")
}

func TestListMakesRoomOnlyForCoversThatExist(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	for _, path := range []string{"/records", "/records?show=gallery"} {
		if d.Get(path).Doc.Find(".with-covers, .cover").Length() > 0 {
			t.Errorf("%s makes room for files", path)
		}
	}
	notes, scan := d.storedFile("notes.txt", "text/plain", []byte("Notes"), false), d.storedPicture("scan.png", 400, false)
	for _, files := range [][]dc.File{{notes}, {notes, scan}} {
		record := readyRecordWith()
		record.Files = files
		d.file(record)
	}
	for _, path := range []string{"/records", "/records?show=gallery"} {
		page := d.Get(path).Doc
		pictures := page.Find(".cover img[loading=lazy]")
		if pictures.Length() != 1 || page.Find(".cover svg").Length() != 1 {
			t.Fatalf("%s has %d pictures among %d covers", path, pictures.Length(), page.Find(".cover").Length())
		}
		if source := pictures.AttrOr("src", ""); !strings.Contains(source, scan.SHA256) || d.Get(source).Status != http.StatusOK {
			t.Errorf("%s has the thumbnail %q", path, source)
		}
	}
}

func TestPublishedMarkSaysWhatStrangersGet(t *testing.T) {
	d := newDesk(t)
	const showing, hidden = "Published", "Published, but not showing"
	expectMark := func(number int64, want string) {
		t.Helper()
		for _, show := range []string{"", "gallery"} {
			d.expectShown(d.Get(fmt.Sprintf("/records?n=%d&show=%s", number, show)), ".published", want)
		}
		if served := d.site.Stranger().Get(fmt.Sprint("/public/", number)).Status == http.StatusOK; served != (want == showing) {
			t.Errorf("record %d is marked %q, and served: %t", number, want, served)
		}
	}
	publish := func(record dc.Record) int64 {
		record.Published = true
		return d.file(record)
	}
	expectMark(d.file(readyRecordWith()), "")
	expectMark(publish(readyRecordWith()), showing)
	expectMark(publish(recordWith("dc:title", "Half done")), hidden)
	expectMark(publish(readyRecordWith("dcterms:accessRights", "Closed")), hidden)
	embargoed := publish(readyRecordWith("dcterms:available", time.Now().AddDate(0, 0, 2).Format(time.DateOnly)))
	expectMark(embargoed, hidden)
	d.site.Catalog.Store.Now = func() time.Time { return time.Now().AddDate(0, 0, 4) }
	expectMark(embargoed, showing)
	d.Post("/records/2/delete", nil)
	d.expectShown(d.Get("/bin"), ".published", hidden)
}

func TestGalleryIsAViewOfTheSameList(t *testing.T) {
	d := newDesk(t)
	for n := 30; n > 0; n-- {
		d.file(readyRecordWith("dc:identifier", fmt.Sprint("P/", n), "dc:subject", "Boats"))
	}
	page := d.Get("/records?q=turf")
	tickFirst(page, 2)
	page = d.Submit(d.Submit(d.Submit(page, "Gallery", nil), "q=turf&show=gallery&sort=identifier", nil), "Next", nil)
	d.expectShown(page, ".gallery .identifier", "P/26 P/27 P/28 P/29 P/30")
	tickFirst(page, 1)
	d.expectPassages(d.Submit(page, "Change…", nil), "main", "3 ticked records")
	d.expectShown(d.Submit(page, "List", nil), "tbody .identifier", "P/26 P/27 P/28 P/29 P/30")

	filtered, searched := d.Get(page.Doc.Find("#filters li a").AttrOr("href", "")), d.Submit(page, "Search", nil)
	d.expectShown(filtered, ".gallery li:first-child .identifier", "P/1")
	d.expectShown(searched, ".gallery li:first-child .identifier", "P/1")
}
