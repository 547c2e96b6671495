package web_test

import (
	"net/http"
	"net/url"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/scan"
)

// addWesternCollection makes a collection that is not in the default profile, and has a default.
func (d desk) addWesternCollection() {
	d.t.Helper()
	typed := url.Values{
		"name": {"Maps"}, "profile": {"western-states"}, "shown-profile": {"western-states"},
		"default": {"d1"}, "d1-term": {"dc:type"}, "d1-text": {"Still image"},
	}
	expectAnswer(d.t, d.Submit(d.Get("/collections/new"), saveCollection, typed), http.StatusOK, "has been saved")
}

func TestStartingFromAFileTakesTheCollectionsProfileAndDefaults(t *testing.T) {
	d := newDesk(t)
	d.addWesternCollection()
	start := func(list string) *tab {
		upload := d.Get(d.Get(list).Doc.Find("#start-from-file").AttrOr("href", ""))
		return d.tabOf(d.PostFile(upload.Doc.Find("main form").AttrOr("action", ""), "upload", "a.png", scan.PNG(30, 20)))
	}
	start("/records?collection=Maps").save()
	start("/records").press("Maps").save()
	for number := int64(1); number <= 2; number++ {
		d.expectIn(number, "Maps")
		d.expectFiles(number, "a.png")
		d.expectStored(number, dc.Type, "StillImage")
		if record := d.stored(number).Record; record.Profile != "western-states" || len(valuesByField(record)["format-creation"]) != 1 {
			t.Errorf("record %d is %+v", number, record)
		}
	}
	if typedIn := start("/records").enter("title", "Nets").press("Maps").expectRows("title", "Nets"); typedIn.typed.Get("profile") != "dri-qualified" {
		t.Error("a form that was typed in changed its profile")
	}
}

func TestEditingFromAResultsOwnPageKeepsPreviousAndNext(t *testing.T) {
	d := newDesk(t)
	for _, title := range []string{"Boat A", "Nets", "Boat B", "Boat C"} {
		d.file(recordWith("dc:title", title))
	}
	page := d.Get(d.Get("/records?q=boat&sort=title").Doc.Find("tbody tr").Eq(1).Find("a").AttrOr("href", ""))
	form := d.tabOf(d.Get(page.Doc.Find(".page-head .primary").AttrOr("href", ""))).expect(http.StatusOK, "2 of 3")
	form.press("Next").expectRows("title", "Boat C")
}

func TestDuplicatingInTheFormSaysThatItSaves(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	d.editForm(1).enter("title", "Nets").press("Save and duplicate").expect(http.StatusOK, "Saved as record 1, with any changes, before it was copied.")
	d.expectStored(1, dc.Title, "Nets")
}
