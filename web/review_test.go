package web_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/testkit/scan"
	"claru/internal/testkit/site"
)

// describe saves a new record that is ready, and returns its number.
func (d desk) describe(title string) int64 {
	d.t.Helper()
	form := d.newForm()
	for field, text := range map[string]string{
		"title": title, "creator": "Walsh, Ann", "created": "1935", "description": "Boats", "type": "StillImage", "rights": "Public domain",
	} {
		form.enter(field, text)
	}
	return form.save().number()
}

func (d desk) approve(number int64) site.Response {
	d.t.Helper()
	return d.Submit(d.Get(fmt.Sprint("/review/", number)), "Approve and next", nil)
}

// expectOutside checks all that leaves the catalogue of record 1.
func (d desk) expectOutside(shown, hidden string) {
	d.t.Helper()
	stranger := d.site.Stranger()
	for where, text := range map[string]string{
		"the public page": stranger.Get("/public/1").Body, "the harvest": stranger.Get("/oai?verb=ListRecords&metadataPrefix=oai_dc").Body,
		"the DRI file": d.Get("/records/1/export/dri?force=1").Body, "the MODS of all": d.Get("/export/mods?force=1").Body,
	} {
		if !strings.Contains(text, shown) || strings.Contains(text, hidden) {
			d.t.Errorf("%s should have %q and not %q:\n%.600s", where, shown, hidden, text)
		}
	}
	d.expectDerivedTablesTrue()
}

func TestAVolunteersRecordWaitsIsReturnedAndIsApproved(t *testing.T) {
	d := newDesk(t)
	if strings.Contains(d.Get("/records").Body, "/review") {
		t.Error("a catalogue without volunteers shows review")
	}
	liam := d.volunteer("Liam")
	liam.describe("Old pic of a man??")
	liam.describe("The quay")
	expectAnswer(t, d.Get("/records"), http.StatusOK, "2 records are waiting for review")
	expectAnswer(t, d.Get("/records/1/export/dri?force=1"), http.StatusConflict, "no cataloguer has approved")
	d.Post("/records/1/publish", nil)
	publishing := d.Get("/batch/preview?do=publish")
	if d.stored(1).Record.Published || !strings.Contains(publishing.Body, "no cataloguer has approved") {
		t.Errorf("it can be published; the batch says %q", publishing.Text("main"))
	}

	page := d.Get("/review/1")
	expectAnswer(t, page, http.StatusOK, "looks like a note to yourself")
	expectAnswer(t, d.Submit(page, "Return and next", url.Values{"note": {" "}}), http.StatusConflict, "Write a note")
	if next := d.Submit(page, "Return and next", url.Values{"note": {"Who is <he>?"}}); next.Path != "/review/2" {
		t.Errorf("returning leads to %s", next.Path)
	}
	expectAnswer(t, liam.Get("/records"), http.StatusOK, "Who is <he>?")
	liam.editForm(1).expect(http.StatusOK, "Who is <he>?").enter("title", "Tom Burke").save()
	if strings.Contains(liam.Get("/records").Text("main"), "Who is") {
		t.Error("the note stays after the record is mended")
	}

	expectAnswer(t, d.Submit(page, "Approve and next", nil), http.StatusConflict, "has changed since you opened it")
	d.approve(1)
	expectAnswer(t, d.approve(2), http.StatusOK, "Nothing is waiting")
	d.Post("/records/1/publish", nil)
	d.expectOutside("Tom Burke", "Old pic")
	history := d.Get("/records/1/history")
	expectAnswer(t, history, http.StatusOK, "Who is <he>?")
	expectAnswer(t, history, http.StatusOK, "Approved by")
}

func TestTheApprovedRevisionGoesOutWhileAnEditWaits(t *testing.T) {
	d := newDesk(t)
	liam := d.volunteer("Liam")
	d.approve(liam.describe("The quay"))
	d.Post("/records/1/publish", nil)

	liam.editForm(1).enter("title", "The pier").enter("rights", "").attach("p1.png", scan.PNG(20, 20)).save()
	d.expectOutside("The quay", "The pier")
	d.editForm(1).expect(http.StatusOK, "revision 3 is the one").enter("rights", "Public domain").save()
	d.site.Restart()
	d.expectOutside("The quay", "The pier")
	if own := d.Get("/records/1/export/json").Body; !strings.Contains(own, "The pier") {
		t.Errorf("the catalogue's own copy is %s", own)
	}

	liam.editForm(1).set("creator", 1, "private", "1").enter("contributor", "Burke, Tom").save()
	if body := d.site.Stranger().Get("/public/1").Body + d.Get("/records/1/export/dri?force=1").Body; strings.Contains(body, "Walsh") {
		t.Error("a value that has been marked private still goes out")
	}
	form := liam.editForm(1)
	form.typed.Del(form.key("creator", 1) + "-private")
	form.send("/records", "save")
	expectAnswer(t, d.Get("/review/1"), http.StatusOK, "Approving would show")
	d.approve(1)
	d.expectOutside("The pier", "The quay")
}

func TestClosingARecordNeedsNoApproval(t *testing.T) {
	d := newDesk(t)
	liam := d.volunteer("Liam")
	d.approve(liam.describe("The quay"))
	d.Post("/records/1/publish", nil)
	form := liam.editForm(1)
	form.add("access-rights", "Closed until 2050")
	form.save()
	if page := d.site.Stranger().Get("/public/1"); page.Status == http.StatusOK {
		t.Error("a closed record stays in public")
	}
	d.expectDerivedTablesTrue()
}

func TestAVolunteerChangesOnlyTheirOwnRecords(t *testing.T) {
	d := newDesk(t)
	liam, theirs := d.volunteer("Liam"), d.describe("The quay")
	forged := d.editForm(theirs).enter("title", "Mine now")
	forged.desk = liam
	for what, page := range map[string]site.Response{
		"open": liam.Get("/records/1/edit"), "save": forged.send("/records", "save"), "bin": liam.Post("/records/1/delete", nil),
		"restore": liam.Post("/records/1/restore", url.Values{"revision": {"1"}}),
	} {
		if page.Status != http.StatusForbidden {
			t.Errorf("%s: status %d", what, page.Status)
		}
	}
	if d.stored(theirs).Revision != 1 || liam.Get("/records/1").Doc.Find(`[href$="/edit"], [action$="/delete"]`).Length() > 0 {
		t.Error("the record was changed, or its page offers to")
	}

	own := liam.describe("The pier")
	d.approve(own)
	d.Post("/records/2/publish", nil)
	liam.Post("/records/2/delete", nil)
	liam.Post("/records/2/undelete", nil)
	if saved := d.stored(own); saved.Binned || saved.Record.Published || saved.Review.Pending() {
		t.Errorf("after the bin, the record is %+v", saved)
	}
	liam.editForm(own).enter("title", "The slip").save()
	d.approve(own)
	liam.Post("/records/2/restore", url.Values{"revision": {"1"}})
	if !d.stored(own).Review.Pending() {
		t.Error("a volunteer's restoring needs no approval")
	}
}

func TestAVolunteerCannotDescribeACollection(t *testing.T) {
	d := newArchive(t)
	vera := d.volunteer("Vera")
	if page := vera.Get("/records/new?describes=1"); page.Status != http.StatusForbidden {
		t.Errorf("the form opens with status %d", page.Status)
	}
	forged := d.describeForm(1).enter("title", "My own words")
	forged.desk = vera
	forged.send("/records", "save")
	if title, _ := d.stored(1).Record.First(dc.Title); title.Text != "My own words" {
		t.Errorf("what was typed is saved as %q", title.Text)
	}
	if d.collectionByID(1).Record != 0 {
		t.Error("the volunteer's record became the collection's own")
	}
}

func TestADownloadThatMustWaitSaysThatTheRecordIsSaved(t *testing.T) {
	vera := newDesk(t).volunteer("Vera")
	page := vera.newForm().enter("title", "The quay").send("/records", editor.DownloadAs{Format: "dri"}.Action().String())
	if text := page.Doc.Text(); page.Status != http.StatusOK || !strings.Contains(text, "once a cataloguer has approved it") {
		t.Errorf("status %d: %s", page.Status, text)
	}
}
