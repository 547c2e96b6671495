package web_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
	"claru/store"
)

const wideScreen, phoneScreen = 1440, 360

var unbrokenWord = strings.Repeat("Muckanaghederdauhaulia", 6)

// audit checks the page, which must show the passage, narrow and dark, then wide and light.
func (w window) audit(passage string) {
	w.t.Helper()
	w.WaitText("main", passage)
	w.auditAt(phoneScreen, true, w.CheckDisplay)
	w.auditAt(wideScreen, false, w.CheckAccessibility)
}

// auditForm adds the other two pairings, since the form's layout changes most.
func (w window) auditForm(passage string) {
	w.t.Helper()
	w.WaitText("main", passage)
	w.auditAt(phoneScreen, false, w.CheckAccessibility)
	w.auditAt(wideScreen, true, w.CheckDisplay)
	w.audit(passage)
}

func (w window) auditAt(width int, dark bool, check func()) {
	w.t.Helper()
	w.Display(width, dark)
	check()
	if got := browser.Eval[int](w.Page, "document.documentElement.scrollWidth"); got > width {
		w.t.Errorf("%s is %d pixels wide on a screen of %d", w.URL(), got, width)
	}
}

func TestFormIsAccessible(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.audit("What DRI needs")

	w.enter("Title", unbrokenWord)
	w.Select(labelled("Language: Title"), " other")
	w.enter("Creator", unbrokenWord)
	w.act("+ Add another creator")
	w.act("Remove Creator 1, " + dc.Excerpt(unbrokenWord, 40))
	w.enter("Date created", "ca 1935")
	w.act("+ Add another date")
	w.Type("4/7/1916")
	w.enter("Subject", "Boats; Turf; Harbours")
	w.act("More about Subject, Boats; Turf; Harbours")
	w.act("Add a map point: Place")
	w.enter("North (latitude): Place 2", "153")
	w.act("Add a map area: Place")
	w.enter("Language", unbrokenWord)
	w.Click("#field-title summary")
	w.enter("Contributor", "Quay Street Studio")
	w.awaitDraft()
	w.enter("Role: Contributor", "ph")
	w.WaitText("#pick-list", "Photographer")
	w.awaitDraft()
	w.auditForm("Split into 3")
}

// frontDesk switches the public catalogue on, and returns a desk from which to fill it.
func (w window) frontDesk(settings ...string) desk {
	d := desk{w.site.SignIn("Máire", store.Admin), w.t, w.site}
	d.Post("/settings/publishing", d.lookFields(settings...))
	return d
}

func TestPublicCatalogueIsAccessible(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.frontDesk().fileHarbourPapers()
	for _, path := range []string{"/public", "/public/collections/1", "/public/collections/1/handlist", "/public/search?q=item", "/public/1"} {
		w.open(path)
		w.audit("Item P/1")
	}
}

func TestClashIsAccessible(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.addReadyRecord()
	w.open("/records/1/edit")
	other := w.inNewTab("/records/1/edit")
	other.enter("Title", unbrokenWord)
	other.save()
	w.enter("Title", "High tide")
	w.follow("Save")
	w.audit("Keep theirs")
}

func TestListWithPicturesIsAccessible(t *testing.T) {
	w := openWindow(t, browser.Options{})
	d := desk{t: t, site: w.site}
	for _, file := range []dc.File{
		d.storedPicture("scan.png", 400, false),
		d.storedFile("damaged.png", "image/png", []byte("no picture"), false),
		d.storedFile("talk.mp3", "audio/mpeg", []byte("talk"), false),
	} {
		record := readyRecordWith("dc:identifier", unbrokenWord)
		record.Files, record.Published = []dc.File{file}, true
		d.file(record)
	}
	w.open("/records")
	w.audit("Published")
	w.follow("Gallery")
	w.audit("Published")
}

func TestRecordPagesAreAccessible(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.open("/records")
	w.audit("The catalogue is empty")

	for range 26 {
		w.addRecord(dc.Value{Term: dc.Title, Text: unbrokenWord}, dc.Value{Term: "dc:creator", Text: unbrokenWord})
	}
	w.open("/records/1/edit")
	w.enter("Creator", "Zhou")
	w.enter("Language", unbrokenWord)
	w.save()
	w.enter("Subject", "Boats")
	w.awaitDraft()
	for _, page := range []struct{ path, passage string }{
		{"/records", "You have unsaved work"},
		{"/records/1/history", "Restore revision 1"},
		{"/records/1/export/dri", "Download anyway"},
		{"/records/99", "records"},
		{"/records/1", "Not ready for DRI yet"},
	} {
		w.open(page.path)
		w.audit(page.passage)
	}
	w.follow("Delete")
	w.open("/bin")
	w.ClickText("Empty the bin…")
	w.audit("Delete 1 record for good")

	w.open("/import")
	w.audit("From a web page")
	broken := filepath.Join(t.TempDir(), unbrokenWord+".xml")
	if err := os.WriteFile(broken, []byte("<qualifieddc><title>"), 0o600); err != nil {
		t.Fatal(err)
	}
	w.Upload("#file", broken)
	w.follow("Read the files")
	w.audit("The file was not opened")
}
