package web_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
)

const wideScreen, phoneScreen = 1440, 360

var unbrokenWord = strings.Repeat("Muckanaghederdauhaulia", 6)

// audit checks the page, which must show the passage, wide and light, then narrow and dark.
func (d desk) audit(passage string) {
	d.t.Helper()
	d.WaitText("main", passage)
	d.auditAt(phoneScreen, true)
	d.auditAt(wideScreen, false)
}

// auditForm adds the other two pairings, since the form's layout changes most.
func (d desk) auditForm(passage string) {
	d.t.Helper()
	d.WaitText("main", passage)
	d.auditAt(phoneScreen, false)
	d.auditAt(wideScreen, true)
	d.audit(passage)
}

func (d desk) auditAt(width int, dark bool) {
	d.t.Helper()
	d.Display(width, dark)
	d.CheckAccessibility()
	if got := browser.Eval[int](d.Page, "document.documentElement.scrollWidth"); got > width {
		d.t.Errorf("%s is %d pixels wide on a screen of %d", d.URL(), got, width)
	}
}

func TestFormIsAccessible(t *testing.T) {
	d := openDesk(t, browser.Options{})
	d.auditForm("What DRI needs")

	d.enter("Title", unbrokenWord)
	d.Select(labelled("Language: Title"), " other")
	d.enter("Creator", unbrokenWord)
	d.act("+ Add another creator")
	d.act("Remove Creator 1, " + dc.Excerpt(unbrokenWord, 40))
	d.enter("Date created", "ca 1935")
	d.act("+ Add another date")
	d.Type("4/7/1916")
	d.enter("Subject", "Boats; Turf; Harbours")
	d.act("More about Subject, Boats; Turf; Harbours")
	d.act("Add a map point: Place")
	d.enter("North (latitude): Place 2", "153")
	d.act("Add a map area: Place")
	d.enter("Language", unbrokenWord)
	d.Click("#field-title summary")
	d.enter("Contributor", "Quay Street Studio")
	d.awaitDraft()
	d.enter("Role: Contributor", "ph")
	d.WaitText("#pick-list", "Photographer")
	d.awaitDraft()
	d.auditForm("Split into 3")
}

func TestClashIsAccessible(t *testing.T) {
	d := openDesk(t, browser.Options{})
	d.addReadyRecord()
	d.open("/records/1/edit")
	other := d.inNewTab("/records/1/edit")
	other.enter("Title", unbrokenWord)
	other.save()
	d.enter("Title", "High tide")
	d.follow("Save")
	d.audit("Keep theirs")
}

func TestRecordPagesAreAccessible(t *testing.T) {
	d := openDesk(t, browser.Options{})
	d.open("/records")
	d.audit("The catalogue is empty")

	for range 26 {
		d.addRecord(dc.Value{Term: dc.Title, Text: unbrokenWord}, dc.Value{Term: "dc:creator", Text: unbrokenWord})
	}
	d.open("/records/1/edit")
	d.enter("Creator", "Zhou")
	d.enter("Language", unbrokenWord)
	d.save()
	d.enter("Subject", "Boats")
	d.awaitDraft()
	for _, page := range []struct{ path, passage string }{
		{"/records", "You have unsaved work"},
		{"/records/1/history", "Restore revision 1"},
		{"/records/1/export/dri", "Download anyway"},
		{"/records/99", "records"},
		{"/records/1", "Not ready for DRI yet"},
	} {
		d.open(page.path)
		d.audit(page.passage)
	}
	d.follow("Delete")
	d.open("/bin")
	d.ClickText("Empty the bin…")
	d.audit("Delete 1 record for good")

	d.open("/import")
	d.audit("Open a file")
	broken := filepath.Join(t.TempDir(), unbrokenWord+".xml")
	if err := os.WriteFile(broken, []byte("<qualifieddc><title>"), 0o600); err != nil {
		t.Fatal(err)
	}
	d.Upload("#file", broken)
	d.follow("Open in the form")
	d.audit("The file was not opened")
}
