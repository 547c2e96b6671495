package web_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/site"
	"claru/store"
)

func (d desk) saveCollectionAt(path, changes string) site.Response {
	d.t.Helper()
	values, err := url.ParseQuery(changes)
	if err != nil {
		d.t.Fatal(err)
	}
	return d.Submit(d.Get(path), saveCollection, values)
}

// newArchive has the fonds Papers (P), which holds the series Letters (P/1), which holds the file Bills (P/1/1).
func newArchive(t *testing.T) desk {
	t.Helper()
	d := newDesk(t)
	for _, step := range [][2]string{
		{"/collections/new", "name=Papers&level=fonds&code=P&profile=dri-qualified&d0-text=Public domain&d1-text=The Museum"},
		{"/collections/new?parent=1", "name=Letters&level=series&d1-text=The Library"},
		{"/collections/new?parent=2", "name=Bills&level=file"},
	} {
		expectAnswer(t, d.saveCollectionAt(step[0], step[1]), http.StatusOK, "has been saved")
	}
	return d
}

func (d desk) addItem(collection, title string) {
	d.t.Helper()
	d.tabOf(d.Get("/records/new?collection="+collection)).enter("title", title).save()
}

func (d desk) describeForm(collection int64) *tab {
	return d.tabOf(d.Get(fmt.Sprint("/records/new?describes=", collection)))
}

func (d desk) collectionByID(id int64) store.Collection {
	d.t.Helper()
	c, err := d.site.Catalog.Collections.ByID(d.t.Context(), id)
	if err != nil {
		d.t.Fatal(err)
	}
	return c
}

func (d desk) expectDescribedBy(collection, record int64) {
	d.t.Helper()
	if got := d.collectionByID(collection).Record; got != record {
		d.t.Errorf("collection %d is described by record %d, want %d", collection, got, record)
	}
}

func (d desk) expectPart(path, selector, want string) {
	d.t.Helper()
	if got := d.Get(path).Text(selector); !strings.Contains(got, want) || want == "" && got != "" {
		d.t.Errorf("%s has %q in %s, want %q", path, got, selector, want)
	}
}

func TestTreeItemsInheritDefaultsAndCodes(t *testing.T) {
	d := newArchive(t)
	d.addItem("Bills", "A bill")
	d.addItem("Letters", "A letter")
	d.expectStored(1, dc.Identifier, "P/1/1/1")
	d.expectStored(1, dc.Rights, "Public domain")
	d.expectStored(1, dc.Publisher, "The Library")
	d.expectStored(2, dc.Identifier, "P/1/2") // the file has P/1/1
	if got := d.Get("/collections/new?parent=2").Fields("form.collection").Get("code"); got != "3" {
		t.Errorf("the proposed code is %q, want 3", got)
	}
	d.tabOf(d.Get("/records/new?from=2")).save()
	d.expectStored(3, dc.Identifier, "P/1/3")

	d.saveCollectionAt("/collections/1", "profile=dri-simple")
	if got := d.Get("/records/new?collection=Bills").Fields("#record").Get("profile"); got != "dri-simple" {
		t.Errorf("a new bill has the profile %q, want that of the fonds", got)
	}
}

func TestTreeCountsFiltersAndBreadcrumbs(t *testing.T) {
	d := newArchive(t)
	d.addItem("Bills", "A bill")
	d.addItem("Letters", "A letter")
	d.file(recordWith("dc:title", "A stray"))
	d.expectPart("/collections", `[aria-level="2"]`, "Series · 2 records (1 at this level)")
	d.expectPart("/records?collection=Letters", "h1", "1 ")
	d.expectPart("/records?within=Papers", "h1", "2 ")
	d.expectPart("/records?within=Bills", "h1", "1 ")
	d.expectPart("/records?collection=Letters", ".trail", "Include the collections below")
	d.expectPart("/records/1", ".trail li:last-child", "P/1/1 Bills")
	d.expectPart("/records/3", ".trail", "")
	reader := desk{d.site.SignIn("Úna", store.Viewer), t, d.site}
	reader.expectPart("/collections/1/about", "section", "P/1 Letters")
	reader.expectPart("/collections/1/about", "main .button", "")
	if body := d.Get("/export/json?within=Papers").Body; !strings.Contains(body, "A bill") || strings.Contains(body, "A stray") {
		t.Errorf("the export of all within the fonds is %.300q", body)
	}
}

func TestTreeRefusesWhatCannotBe(t *testing.T) {
	d := newArchive(t)
	for _, refusal := range [][3]string{
		{"/collections/1", "parent=3", "cannot sit in itself"},
		{"/collections/1", "parent=1", "cannot sit in itself"},
		{"/collections/3", "parent=99", "has been removed"},
		{"/collections/3", "parent=1", "P/1 is already the reference code of “Letters”"},
		{"/collections/3", "code=p/1/4", "Leave out “P/1/”"},
		{"/collections/3", "code=4/", "Leave out the slash"},
		{"/collections/3", "level=shelf", "Choose a level"},
		{"/collections/new", "name=Deeds&code=p", "already the reference code of “Papers”"},
		{"/collections/new?parent=1", "name=bills", "Papers › Letters › Bills"},
	} {
		expectAnswer(t, d.saveCollectionAt(refusal[0], refusal[1]), http.StatusUnprocessableEntity, refusal[2])
	}
}

func TestTreeRemovingAParentKeepsItsChildrenAndTheirCodes(t *testing.T) {
	d := newArchive(t)
	expectAnswer(t, d.Post("/collections/2/remove", nil), http.StatusOK, "has been removed")
	if bills := d.collectionByID(3); bills.ParentID != 1 || bills.Reference() != "P/1/1" {
		t.Errorf("the file is %s in collection %d", bills.Reference(), bills.ParentID)
	}
}

func TestTreeOwnRecord(t *testing.T) {
	d := newArchive(t)
	first, rival := d.describeForm(3), d.describeForm(3)
	first.enter("description", "Bills of the shop.").pause()
	continued := d.tabOf(d.Get("/drafts/" + first.typed.Get("token")))
	continued.save()
	continued.save()
	d.expectRecords(1)
	d.expectDescribedBy(3, 1)
	d.expectStored(1, dc.Title, "Bills")
	d.expectStored(1, dc.Type, "Collection")
	d.expectStored(1, dc.Identifier, "P/1/1")
	d.expectPart("/collections/3/about", "#description", "Bills of the shop.")
	d.describeForm(3).expectRows("description", "Bills of the shop.")

	rival.save().expect(http.StatusOK, "already has its own record")
	d.tabOf(d.Get("/records/new?from=1")).save()
	d.expectStored(3, dc.Identifier, "P/1/1/1")
	d.expectDescribedBy(3, 1)

	d.Post("/records/1/delete", nil)
	d.expectDescribedBy(3, 0)
	d.saveCollectionAt("/collections/3", "level=subseries")
	d.Post("/records/1/undelete", nil)
	d.expectDescribedBy(3, 1)

	d.editForm(1).press("collection:Letters").save()
	d.expectDescribedBy(3, 0)
	d.expectDescribedBy(2, 0)
	d.Post("/records/1/restore", url.Values{"revision": {"1"}})
	d.expectDescribedBy(3, 1)

	preview := d.Get("/batch/preview?do=move&n=1")
	moved := d.jobResult(d.Submit(preview, preview.Text("main form .primary"), nil))
	d.expectDescribedBy(3, 0)
	d.Post("/collections/3/rename", url.Values{"name": {"Invoices"}})
	d.jobResult(d.Post(moved.Path+"/undo", nil))
	d.expectDescribedBy(3, 1)
	expectAnswer(t, d.Post("/collections/3/remove", nil), http.StatusConflict, "Its own record counts too")
}

func TestTreeOwnRecordTakesNoNumber(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Photos", "PH-{0}")
	d.describeForm(1).save()
	d.expectStored(1, dc.Identifier)
	d.expectPart("/batch/preview?do=number", "main", "takes no number")
	d.addItem("Photos", "A boat")
	d.expectStored(2, dc.Identifier, "PH-1")
}

func TestTreeCoverIsAPictureFromWithin(t *testing.T) {
	d := newArchive(t)
	item := recordWith("dc:title", "A bill")
	item.Collection, item.Files = "Bills", []dc.File{{Name: "bill.png", SHA256: strings.Repeat("a", 64), MediaType: "image/png", Size: 1}}
	d.file(item)
	d.addItem("Bills", "No picture")
	covers := func(page site.Response) int { return page.Doc.Find(".collection-cover").Length() }
	if covers(d.Submit(d.Get("/collections/1/cover"), "A bill", nil)) != 1 {
		t.Error("the chosen picture is not the cover")
	}
	expectAnswer(t, d.Post("/collections/1/cover", url.Values{"record": {"2"}}), http.StatusUnprocessableEntity, "cannot give the cover")
	d.saveCollectionAt("/collections/3", "parent=")
	if covers(d.Get("/collections/1/about")) != 0 {
		t.Error("a picture that has left the collection is still its cover")
	}
}

func TestTreeRelationsAreLinksOnlyToWhatTheReaderMaySee(t *testing.T) {
	d := newDesk(t)
	secret := readyRecordWith("dc:identifier", "S-1")
	secret.Values[len(secret.Values)-1].Private = true
	d.file(readyRecordWith("dc:identifier", "A-1", "dc:relation", "B-1", "dc:relation", "C-1", "dc:relation", "S-1", "dc:relation", "Z-9"))
	d.file(readyRecordWith("dc:identifier", "B-1"))
	d.file(secret)
	d.file(readyRecordWith("dc:identifier", "C-1"))
	for number := 1; number <= 3; number++ {
		d.Post(fmt.Sprintf("/records/%d/publish", number), nil)
	}
	if got := d.Get("/records/1").Doc.Find("a.related").Length(); got != 3 {
		t.Errorf("the record's page links to %d records, want 3", got)
	}
	page := d.site.Stranger().Get("/public/1")
	if links := page.Doc.Find("a.related"); links.Length() != 1 || links.AttrOr("href", "") != "/public/2" {
		t.Errorf("the public page has %d links, the first to %q", links.Length(), links.AttrOr("href", ""))
	}
	expectAnswer(t, page, http.StatusOK, "Turf boats. 1935. A-1.")
}
