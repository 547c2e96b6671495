package web_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/site"
)

// expectDrafts checks the titles of the drafts that a page offers, and returns where each opens.
func (d desk) expectDrafts(path string, want ...string) map[string]string {
	d.t.Helper()
	var got []string
	paths := map[string]string{}
	for _, link := range d.Get(path).Doc.Find(".drafts a").EachIter() {
		title := strings.TrimSuffix(strings.TrimPrefix(link.Text(), "Continue “"), "”")
		got, paths[title] = append(got, title), link.AttrOr("href", "")
	}
	if slices.Sort(got); !slices.Equal(got, want) {
		d.t.Fatalf("%s offers the drafts %q, want %q", path, got, want)
	}
	return paths
}

func TestEachFormHasItsOwnDraftUntilItIsSaved(t *testing.T) {
	d := newDesk(t)
	first, second := d.file(recordWith("dc:title", "One")), d.file(recordWith("dc:title", "Two"))
	d.newForm().pause()
	d.editForm(first).pause()
	d.expectDrafts("/records")

	d.editForm(first).enter("title", "A").pause()
	d.editForm(first).enter("title", "B").pause()
	d.editForm(second).enter("title", "C").press("add:subject")
	fresh := d.newForm()
	fresh.enter("title", "Early").pause()
	fresh.enter("title", "D").enter("subject", "Boats").pause()
	d.site.Restart()
	d.expectDrafts("/records/1/edit", "A", "B")
	d.expectDrafts("/records/new", "D")
	drafts := d.expectDrafts("/records", "A", "B", "C", "D")
	d.expectStored(first, dc.Title, "One")

	d.tabOf(d.Get(drafts["D"])).save()
	d.expectStored(3, dc.Subject, "Boats")
	fresh.pause()
	d.tabOf(d.Get(drafts["A"])).save()
	d.expectDrafts("/records", "B", "C")
	expectAnswer(t, d.Get(drafts["A"]), http.StatusNotFound, "saved or discarded")
	d.tabOf(d.Get(drafts["B"])).press("save").expect(http.StatusConflict, "changed it too")
}

func TestDiscardingADraftKeepsWhatIsBeingTyped(t *testing.T) {
	d := newDesk(t)
	d.newForm().enter("title", "Old").pause()
	d.newForm().enter("title", "New").press("Discard the draft").expectRows("title", "New")
	d.expectDrafts("/records", "New")
	d.Submit(d.Get("/records"), "Discard the draft", nil)
	d.expectDrafts("/records")
}

func TestDraftIsNobodyElses(t *testing.T) {
	d := newDesk(t)
	d.newForm().enter("title", "Mine").pause()
	path := d.expectDrafts("/records", "Mine")["Mine"]
	other := d.colleague("Pat")
	other.expectDrafts("/records")
	other.expectDrafts("/records/new")
	expectAnswer(t, other.Get(path), http.StatusNotFound, "")
	other.Post(path+"/discard", nil)
	d.expectDrafts("/records", "Mine")
}

func TestSaveCompletesAfterTheSignInHasLapsed(t *testing.T) {
	d := newDesk(t)
	words := strings.Repeat("word ", 499) + "\n\nend"
	form := d.newForm().enter("description", words)
	d.site.ExpireSignIns()
	held := form.press("save").expect(http.StatusUnauthorized, "Nothing is lost")
	button := strings.TrimSpace(held.Doc.Find("main button").Last().Text())
	d.tabOf(d.Submit(held.Response, button, heldCredentials("Nóra", site.Password))).expect(http.StatusOK, "Saved as record 1")
	d.expectStored(1, dc.Description, words)
}

func TestTheAddressOfASavedDraftLeadsToItsRecord(t *testing.T) {
	d := newDesk(t)
	f := d.newForm()
	for _, title := range []string{"New", "Corrected"} {
		address := f.enter("title", title).pause().Doc.Find("#live").AttrOr("data-draft", "")
		f = f.save()
		if back := d.Get(address); back.Path != "/records/1/edit" {
			t.Errorf("%s leads to %s", address, back.Path)
		}
	}
}

func TestARecordsPagesOfferItsDraft(t *testing.T) {
	d := newDesk(t)
	d.editForm(d.file(recordWith("dc:title", "One"))).enter("title", "Corrected").pause()
	d.expectDrafts("/records/1", "Corrected")
	if text := d.editForm(1).Text("main"); strings.Contains(text, "All changes saved") {
		t.Error("the form says that all is saved")
	}
}
