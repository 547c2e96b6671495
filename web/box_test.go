package web_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"testing"

	"claru/internal/box"
	"claru/internal/dc"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/scan"
	"claru/internal/testkit/site"
	"claru/store"
)

const addTheRecords = "Add the records"

func photograph(number int) []byte { return photographTitled(fmt.Sprint("Boat ", number)) }

// photographTitled says all that DRI requires, though its date is only offered.
func photographTitled(title string) []byte {
	return scan.TIFF(30, 20, scan.Tags{scan.XMP: scan.Text(fmt.Sprintf(`<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
		<rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:exif="http://ns.adobe.com/exif/1.0/"
			dc:title="%s" dc:creator="Quay Street Studio" dc:description="A hooker under sail." dc:rights="Copyright the Museum"
			exif:DateTimeOriginal="1998-07-28T11:02:12" exif:GPSLatitude="53,15N" exif:GPSLongitude="9,30W"/></rdf:RDF>`, title))})
}

// zippedPhotographs holds them last first, so that only sorting gives their order.
func zippedPhotographs(t *testing.T, count int) []byte {
	t.Helper()
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for number := count; number > 0; number-- {
		entry, err := archive.Create(fmt.Sprintf("boat_%d.tif", number))
		if err == nil {
			_, err = entry.Write(photograph(number))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.Bytes()
}

func (d desk) beginBox(name string, content []byte) site.Response {
	return d.PostFile("/import/boxes?collection=1", "box", name, content)
}

func (d desk) fillBox(page site.Response, name string, content []byte) site.Response {
	return d.PostFile(page.Path+"/files", "box", name, content)
}

func TestABoxBecomesNumberedRecordsInNaturalOrder(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Boats", "PH-{00}")
	page := d.fillBox(d.beginBox("roll/p10.tif", photograph(10)), "roll/p2.tif", photograph(2))
	d.site.Restart()
	page = d.fillBox(d.fillBox(page, "roll/p2.tif", photograph(2)), "roll/.DS_Store", []byte("junk"))
	d.expectPassages(d.Get("/import"), ".import-plain", "roll (2 files in all)")
	d.expectPassages(page, "#box", "Boat 2", "Still needs: Date created", "from PH-01")
	d.expectRecords(0)

	page = d.Submit(page, "Use the dates", nil)
	job := d.awaitImport(d.Submit(page, addTheRecords, nil))
	if again := d.awaitImport(d.Submit(page, addTheRecords, nil)); again.ID != job.ID {
		t.Errorf("a second press began job %d", again.ID)
	}
	d.expectRecords(2)
	d.expectFiles(1, "p2.tif")
	d.expectIn(2, "Boats")
	d.expectStored(2, dc.Title, "Boat 10")
	d.expectStored(2, dc.Identifier, "PH-02")
	d.expectStored(2, dc.Created, "1998-07-28")
	d.expectStored(2, dc.Spatial)
	expectAnswer(t, d.fillBox(page, "late.tif", photograph(3)), http.StatusConflict, "already been made")
}

func TestABoxThatWasCutShortCarriesOnAsItWasPreviewed(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Boats", "PH-{00}")
	page := d.Submit(d.beginBox("roll.zip", zippedPhotographs(t, 3)), "Use the dates", nil)
	mend := d.breakWrites("revisions")
	job := d.jobResult(d.Submit(page, addTheRecords, nil))
	d.expectRecords(0)
	mend()
	d.site.Restart()
	d.renameFirstCollection("Hookers")

	d.awaitImport(d.Post(job.Path+"/resume", nil))
	d.expectRecords(3)
	d.expectIn(3, "Hookers")
	d.expectStored(3, dc.Identifier, "PH-03")
	d.expectStored(3, dc.Created, "1998-07-28")
}

func TestABoxCanBeThePagesOfOneItem(t *testing.T) {
	d := newDesk(t)
	page := d.Submit(d.beginBox("album.zip", zippedPhotographs(t, 11)), "item", nil)
	d.awaitImport(d.Submit(page, addTheRecords, nil))
	d.expectRecords(1)
	d.expectStored(1, "dcterms:extent", "11 pages")
	d.expectStored(1, dc.Title, "Boat 1")
	if files := d.stored(1).Record.Files; len(files) != 11 || files[9].Name != "boat_10.tif" || files[9].Public {
		t.Errorf("the files are %v", files)
	}
}

func TestOnlyAnItemsFirstFileOrItsSidecarGivesItsCaption(t *testing.T) {
	d := newDesk(t)
	page := d.fillBox(d.beginBox("a_1.png", scan.PNG(30, 20)), "a_2.tif", photograph(2))
	page = d.fillBox(page, "a_2.xmp", sidecarTitled("Second page"))
	page = d.fillBox(d.fillBox(page, "b_1.png", scan.PNG(31, 20)), "b_1.xmp", sidecarTitled("Album"))
	page = d.Submit(d.fillBox(page, "b_2.tif", photograph(3)), "stem", nil)
	d.awaitImport(d.Submit(page, addTheRecords, nil))
	d.expectStored(1, dc.Title)
	d.expectStored(1, dc.Creator)
	d.expectStored(1, dc.Description)
	d.expectStored(1, dc.Rights, "Copyright the Museum")
	d.expectStored(2, dc.Title, "Album")
}

func TestABoxSaysWhichTextIsNotTakenAsATranscription(t *testing.T) {
	d := newDesk(t)
	page := d.fillBox(d.beginBox("letter.tif", photograph(1)), "letter.txt", bytes.Repeat([]byte("a"), dc.MaxValueLength+1))
	d.expectPassages(page, ".box-items .notice", "letter.txt", "too long")
}

func TestAnItemsSizesNameTheirFiles(t *testing.T) {
	d := newDesk(t)
	page := d.fillBox(d.beginBox("a.pdf", []byte("%PDF-1.4 a")), "b.pdf", []byte("%PDF-1.4 bb"))
	waiting := d.site.Catalog.Boxes.Waiting(1)
	d.succeed(d.site.Catalog.Boxes.Choose(waiting[0], func(c *box.Choices) { c.Profile = "curatend" }))
	page = d.Submit(page, "item", nil)
	d.expectPassages(page, ".box-items", "10 bytes File size a.pdf", "11 bytes File size b.pdf")
	d.awaitImport(d.Submit(page, addTheRecords, nil))
	d.expectPassages(d.Get("/records/1"), "main", "10 bytes File size a.pdf", "11 bytes File size b.pdf")
}

func TestABoxDrawsFilesWithNoPictureAndMarksWhatIsNotUsed(t *testing.T) {
	d := newDesk(t)
	page := d.fillBox(d.fillBox(d.beginBox("a.tif", photograph(1)), "a.xmp", sidecarTitled("A")), "b.pdf", []byte("%PDF-1.4"))
	if pictures, drawings := page.Doc.Find(".box-pictures img").Length(), page.Doc.Find(".box-pictures svg").Length(); pictures != 1 || drawings != 1 {
		t.Errorf("there are %d pictures and %d drawings", pictures, drawings)
	}
	d.expectPassages(page, ".box-items .badge", "not used")
}

func TestListsTellUntitledScansApartByTheirFiles(t *testing.T) {
	d := newDesk(t)
	job := d.jobResult(d.Submit(d.fillBox(d.beginBox("<b>scan.png", scan.PNG(30, 20)), "titled.tif", photograph(1)), addTheRecords, nil))
	for _, path := range []string{"/records", "/records?show=gallery", "/records?sort=title", job.Path} {
		page := d.Get(path)
		d.expectPassages(page, ".records", "Untitled <b>scan.png")
		if named := page.Doc.Find(".untitled-file").Length(); named != 1 {
			t.Errorf("%s names %d files", path, named)
		}
	}
}

func TestABoxPointsOutFilesThatTheCatalogueHasUntilTheyAreUndone(t *testing.T) {
	d := newDesk(t)
	job := d.jobResult(d.Submit(d.beginBox("a.tif", photograph(1)), addTheRecords, nil))
	page := d.fillBox(d.beginBox("renamed.tif", photograph(1)), "b.tif", photograph(2))
	d.expectPassages(page, "#box", "Already attached to record 1", "Left out")

	d.jobResult(d.Post(job.Path+"/undo", nil))
	page = d.Submit(page, addTheRecords, nil)
	expectAnswer(t, page, http.StatusOK, "Nothing was added")
	d.awaitImport(d.Submit(page, addTheRecords, nil))
	d.expectFiles(2, "b.tif")
	d.expectFiles(3, "renamed.tif")
}

func TestABoxAddsOnlyWhatItsPreviewShowed(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Boats", "")
	shown := d.beginBox("a.tif", photograph(1))
	d.Submit(shown, "Use the places", nil)
	expectAnswer(t, d.Submit(shown, addTheRecords, nil), http.StatusOK, "Nothing was added")
	expectAnswer(t, d.Submit(d.Get(shown.Path), addTheRecords, url.Values{"collection": {"0"}}), http.StatusOK, "Nothing was added")
	expectAnswer(t, d.colleague("Colm").Get(shown.Path), http.StatusNotFound, "no longer waiting")
	d.expectRecords(0)
}

func TestABoxSaysThatItsCollectionHasGone(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Boats", "")
	shown := d.beginBox("a.tif", photograph(1))
	d.succeed(d.site.Catalog.Collections.Remove(t.Context(), 1))
	expectAnswer(t, d.Submit(shown, addTheRecords, nil), http.StatusOK, "has been removed")
	d.expectRecords(0)
}

func TestABoxNamesWhatItCouldNotTake(t *testing.T) {
	d := newDesk(t)
	page := d.fillBox(d.beginBox("empty.tif", nil), "torn.zip", zippedPhotographs(t, 2)[:200])
	page = d.fillBox(page, "<b>plain.png", scan.PNG(30, 20))
	d.expectPassages(page, ".alert", "empty.tif", "torn.zip")
	d.awaitImport(d.Submit(d.Submit(page, "Use the files’ names", nil), addTheRecords, nil))
	d.expectStored(1, dc.Title, "<b>plain")
}

func TestImportTakesMereScansAsABox(t *testing.T) {
	d := newDesk(t)
	d.expectPassages(d.PostFile("/import", "file", "roll.zip", zippedPhotographs(t, 2)), "#box", "Boat 1", "Boat 2")
}

// This is not parallel with other tests. Images are decoded one at a time in a process, and each of its
// thumbnails would wait behind their large scans.
func TestFortyPhotographsTakeFourPresses(t *testing.T) {
	t.Run("with script", func(t *testing.T) { addFortyPhotographs(t, openWindow(t, browser.Options{})) })
	t.Run("without script", func(t *testing.T) { addFortyPhotographs(t, openWindow(t, browser.Options{NoScript: true})) })
}

func addFortyPhotographs(t *testing.T, w window) {
	t.Helper()
	w.open("/collections/new")
	w.Fill("[name=name]", "Boats")
	w.Fill("[name=pattern]", "PH-{00}")
	w.follow(saveCollection)
	roll := filepath.Join(t.TempDir(), "roll.zip")
	if err := os.WriteFile(roll, zippedPhotographs(t, 40), 0o600); err != nil {
		t.Fatal(err)
	}

	w.open("/collections")
	w.follow("Add files: Boats")
	w.Navigating(func() {
		w.Upload("#box-files", roll)
		if w.options.NoScript {
			w.ClickText("Upload")
		}
	})
	w.follow("Use the dates")
	w.WaitText("#summary", "All are ready")
	if !w.options.NoScript {
		w.CheckAccessibility()
	}
	w.follow(addTheRecords)
	w.WaitText(".job-state", "Finished")
	w.expectSaved(40, dc.Identifier, "PH-40")
	w.expectSaved(40, dc.Title, "Boat 40")
	w.follow("Work through them")
	if w.options.NoScript {
		w.follow("Save and next")
	} else {
		w.awaitKit()
		w.Navigating(func() { w.Press("Ctrl+Enter") })
	}
	w.WaitText(".walk", "2 of 40")
}

func TestSendingABoxWaitsOutALostConnectionAndALapsedSignIn(t *testing.T) {
	w := openWindow(t, browser.Options{})
	file := filepath.Join(t.TempDir(), "a.tif")
	if err := os.WriteFile(file, photograph(1), 0o600); err != nil {
		t.Fatal(err)
	}
	w.open("/import")
	w.SetOffline(true)
	w.Upload("#box-files", file)
	w.WaitText("#box-progress", "cannot be reached")
	w.site.ExpireSignIns()
	w.SetOffline(false)
	w.WaitText("#box-progress", "no longer signed in")
	w.Navigating(func() { w.site.SignInBrowser(w.Page, "Nóra", store.Admin) })
	w.WaitText("#box", "Boat 1")
}
