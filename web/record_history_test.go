package web_test

import (
	"fmt"
	"net/http"
	"testing"
	"time"

	"claru/internal/dc"
	"claru/internal/testkit/need"
)

func TestHistoryShowsEachValueAndRestores(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Boats", "dc:creator", "P", "dc:creator", "Q", "dc:subject", "Turf"))
	d.colleague("Pat").editForm(1).enter("title", "Ships").pressInRow("creator", 2, "up").save()
	history := d.Get("/records/1/history")
	expectAnswer(t, history, http.StatusOK, "Changed by Pat")
	for selector, want := range map[string]string{".removed .value": "Boats", ".added .value": "Ships", "ol .value": "Q P"} {
		if got := history.Text("article:first-of-type " + selector); got != want {
			t.Errorf("%s is %q, want %q", selector, got, want)
		}
	}
	for range 2 {
		expectAnswer(t, d.Submit(history, "Restore revision 1", nil), http.StatusOK, "Revision 1 is restored")
	}
	d.expectStored(1, dc.Creator, "P", "Q")
	if got := d.Get("/records/1/history").Text("article h2"); got != "Revision 3 Revision 2 Revision 1" {
		t.Errorf("the history holds %s", got)
	}
}

func TestHistoryComparesAcrossItsPages(t *testing.T) {
	need.FullRun(t, "saves pages of revisions")
	d := newDesk(t)
	form := d.editForm(d.file(recordWith("dc:title", "1")))
	for revision := 2; revision <= 21; revision++ {
		form = d.tabOf(form.enter("title", fmt.Sprint(revision)).send("/records", "save"))
	}
	for query, want := range map[string]string{"": "1 2", "?page=2": "1", "?page=9": "1"} {
		if got := d.Get("/records/1/history" + query).Text("article:last-of-type .value"); got != want {
			t.Errorf("%q ends with %q, want %q", query, got, want)
		}
	}
}

func TestBinnedRecordReturnsWhole(t *testing.T) {
	d := newDesk(t)
	open := d.editForm(d.file(readyRecordWith())).enter("title", "Ships").save()
	binned := d.Submit(d.Get("/records/1"), "Delete", nil)
	d.expectRecords(0)
	expectAnswer(t, d.Get("/bin"), http.StatusOK, "Ships")
	expectAnswer(t, d.Submit(binned, "Bring back", nil), http.StatusOK, "back in the catalogue")
	d.expectRecords(1)
	expectAnswer(t, d.Get("/records/1/history"), http.StatusOK, "Turf boats")

	d.Post("/records/1/delete", nil)
	open.enter("title", "Carts").save().expect(http.StatusOK, "brought it back")
	d.expectRecords(1)
}

func TestEmptyingTheBinCostsNoTypingAndFreesNoNumber(t *testing.T) {
	d := newDesk(t)
	open := d.editForm(d.file(readyRecordWith())).enter("title", "Typed")
	d.editForm(1).enter("title", "Drafted").pause()
	d.Post("/records/1/delete", nil)
	expectAnswer(t, d.Submit(d.Get("/bin"), "Delete 1 record for good", nil), http.StatusOK, "1 record was deleted")
	expectAnswer(t, d.Get("/records/1/history"), http.StatusNotFound, "")
	for range 2 {
		open.save().expect(http.StatusOK, "Saved as record 2")
	}
	d.tabOf(d.Get(d.expectDrafts("/records/new", "Drafted")["Drafted"])).save()
	d.expectStored(2, dc.Title, "Typed")
	d.expectStored(3, dc.Title, "Drafted")
}

func TestEmptyingSparesWhatWasBinnedSinceLooking(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Seen"))
	d.file(recordWith("dc:title", "Unseen"))
	d.Post("/records/1/delete", nil)
	bin := d.Get("/bin")
	d.site.Catalog.Store.Now = func() time.Time { return time.Now().Add(time.Minute) }
	d.Post("/records/2/delete", nil)
	if left := d.Submit(bin, "Delete 1 record for good", nil).Text("tbody a"); left != "Unseen" {
		t.Errorf("the bin holds %q", left)
	}
}
