package web_test

import (
	"net/http"
	"testing"

	"claru/internal/dc"
	"claru/internal/serial"
	"claru/internal/testkit/site"
	"claru/store"
)

const harbourForm = "/records/new?collection=Harbour%3A+photographs"

func addHarbourCollection(t *testing.T, s *site.Site) {
	t.Helper()
	pattern, err := serial.Parse("HP-{0000}")
	if err == nil {
		defaults := recordWith("dc:type", "StillImage", "dc:rights", "Public domain", "dc:publisher", "Harbour museum")
		_, err = s.Catalog.Store.AddCollection(t.Context(), store.Collection{Name: "Harbour: photographs", Defaults: defaults, Pattern: pattern})
	}
	if err != nil {
		t.Fatal(err)
	}
}

func (f *tab) expectUntouched() {
	f.desk.t.Helper()
	live := f.pause()
	if _, drafted := live.Doc.Find("#live").Attr("data-draft"); drafted || live.Doc.Find(".needed, .note").Length() > 0 {
		f.desk.t.Errorf("draft kept: %t; the form says %q", drafted, live.Text(".needed, .note"))
	}
	f.press("save").expect(http.StatusUnprocessableEntity, "nothing to save yet")
}

func TestARunKeepsItsCollectionAndPins(t *testing.T) {
	d := newDesk(t)
	if d.newForm().Doc.Find(".collections").Length() > 0 {
		t.Error("there is a menu of no collections")
	}
	addHarbourCollection(t, d.site)
	f := d.tabOf(d.Get(harbourForm)).expect(http.StatusOK, "Will get the identifier HP-0001").expectRows("type", "Still image")
	f.expectUntouched()

	f.enter("title", "Nets").enter("creator", "Lee, Ann").enter("subject", "Nets").enter("rights", "In Copyright").enter("created", "ca 1935")
	f.typed["pin"] = []string{"creator", "rights", "created"}
	f = f.save().press("save-and-add").expect(http.StatusOK, "Will get the identifier HP-0002")
	f.expectRows("creator", "Lee, Ann").expectRows("rights", "In Copyright").expectRows("subject", "").expectFocus(f.key("title", 1) + "-text")
	f.expectUntouched()

	f.enter("title", "Pots").press("save-and-add").expectRows("creator", "Lee, Ann")
	d.expectRecords(2)
	d.expectStored(2, dc.Identifier, "HP-0002")
	d.expectStored(2, dc.Publisher, "Harbour museum")
	if got := d.Get("/records/new?collection=Nowhere"); got.Status != http.StatusNotFound {
		t.Errorf("an unknown collection gives status %d", got.Status)
	}
}

func TestTheCollectionMenuChangesDefaultsAndNeverTyping(t *testing.T) {
	d := newDesk(t)
	addHarbourCollection(t, d.site)
	letters := recordWith("dc:type", "Text", "dc:rights", "In Copyright")
	letters.Profile = "dri-simple"
	if _, err := d.site.Catalog.Store.AddCollection(t.Context(), store.Collection{Name: "Letters", Defaults: letters}); err != nil {
		t.Fatal(err)
	}
	f := d.newForm().press("Harbour: photographs").press("Letters").expectRows("type", "Text")
	if f.expectUntouched(); f.typed.Get("profile") != "dri-simple" {
		t.Errorf("an untouched form stays in %s", f.typed.Get("profile"))
	}
	f = f.enter("title", "Nets").enter("rights", "Ours").press("Harbour: photographs")
	f = f.expectRows("type", "Still image").expectRows("rights", "Ours").expectRows("title", "Nets").save()
	f.press("Letters").expectRows("type", "Still image").save()
	if got := d.stored(1).Record; got.Collection != "Letters" || got.Profile != "dri-simple" {
		t.Errorf("the record is %+v", got)
	}
}

func TestLeavingForTheNextRecordStillTellsOfAClash(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Nets", "dc:identifier", "A-1"))
	f := d.newForm().press("add:identifier").enter("title", "Pots").enter("identifier", "A-1")
	f.press("save-and-add").expect(http.StatusOK, "Check Identifier in record 2. Record 1, “Nets”, already has this identifier.")
}
