package web_test

import (
	"net/http"
	"slices"
	"testing"

	"claru/internal/dc"
	"claru/store"
)

// continueDraft opens the person's latest draft in another tab.
func (d desk) continueDraft() *tab {
	d.t.Helper()
	return d.tabOf(d.Get(d.Get("/records").Doc.Find(".drafts a").AttrOr("href", "/no-draft")))
}

func TestContinuingADraftLosesNothingFromItsFirstTab(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Quay"))
	first := d.editForm(1).enter("subject", "Boats")
	first.pause()
	second := d.continueDraft()

	first.enter("description", "Three boats.").pause()
	second.enter("title", "The quay").save()

	d.continueDraft().expectRows("description", "Three boats.").save()
	d.expectStored(1, dc.Title, "The quay")
	d.expectStored(1, dc.Description, "Three boats.")
	d.expectDrafts("/records")
}

func TestADraftThatIsTakenOverIsOfferedOnceAndKeepsItsAddress(t *testing.T) {
	d := newDesk(t)
	address := d.newForm().enter("title", "Quay").pause().Doc.Find("#live").AttrOr("data-draft", "")
	for _, title := range []string{"Pier", "Slip"} {
		form := d.tabOf(d.Get(address))
		d.expectShown(form.Response, ".drafts", "")
		form.enter("title", title).pause()
		d.expectDrafts("/records", title)
	}
	d.tabOf(d.Get(address)).expectRows("title", "Slip").save()
	d.expectDrafts("/records")
	if path := d.Get(address).Path; path != "/records/1/edit" {
		t.Errorf("after the save, the draft's address leads to %s", path)
	}
}

func TestTwoTabsOnOneNewRecordKeepAllOfIt(t *testing.T) {
	for _, order := range []string{"the first saves first", "the second saves first"} {
		t.Run(order, func(t *testing.T) {
			d := newDesk(t)
			early := d.newForm().enter("title", "Quay").enter("creator", "Lee, Pat")
			early.pause()
			late := d.continueDraft()
			if order == "the second saves first" {
				early, late = late, early
			}
			d.attachNotes(early.enter("description", "Three boats."), "notes.txt", "Notes", false).save()
			late.add("creator", "Walsh, Ann")
			late.press("save").press("Correct record 1").expect(http.StatusOK, "Saved as record 1")

			d.expectStored(1, dc.Description, "Three boats.")
			d.expectStored(1, dc.Creator, "Lee, Pat", "Walsh, Ann")
			if files := d.stored(1).Record.Files; len(files) != 1 {
				t.Errorf("the files are %v", files)
			}
		})
	}
}

func TestAnswersToClashesAreKept(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Quay", "dc:subject", "Boats"))
	mine, colm := d.editForm(1).enter("title", "My quay").enter("subject", "Hookers"), d.colleague("Colm")
	colm.editForm(1).enter("title", "Colm's quay").enter("subject", "Currachs").save()

	mine = mine.press("save").choose("title", "theirs").press("save").expect(http.StatusConflict, "Not saved yet")
	d.expectShown(mine.Response, ".questions legend", "Title Subject")
	colm.editForm(1).enter("description", "Saved meanwhile").save()
	mine.press("add:creator").choose("subject", "both").save()

	d.expectStored(1, dc.Title, "Colm's quay")
	d.expectStored(1, dc.Subject, "Currachs", "Hookers")
}

func (f *tab) expectPins(want ...string) *tab {
	f.desk.t.Helper()
	if got := f.typed["pin"]; !slices.Equal(got, want) {
		f.desk.t.Errorf("%s has the pins %q, want %q", f.Path, got, want)
	}
	return f
}

func TestPinsHoldInAnotherBrowserAndOnGoingBack(t *testing.T) {
	d := newDesk(t)
	form := d.newForm().enter("title", "Quay").enter("rights", "Public domain")
	form.typed["pin"] = []string{"rights"}
	form.pause()

	elsewhere := desk{d.site.SignIn("Nóra", store.Admin), t, d.site}
	elsewhere.continueDraft().expectPins("rights").press("save-and-add").expectPins("rights")
	d.editForm(1).expectPins("rights").enter("title", "Pier").press("save-and-add").expectRows("rights", "Public domain")
	d.colleague("Colm").editForm(1).expectPins()
}
