package web_test

import (
	"slices"
	"testing"

	"claru/internal/authority"
	"claru/internal/dc"
	"claru/internal/testkit/browser"
)

func TestASecondPhotographNeedsThreeFieldsAndOneKey(t *testing.T) {
	w := openWindow(t, browser.Options{})
	addHarbourCollection(t, w.site)
	w.open(harbourForm)
	w.Type("Turf boats")
	w.enter("Creator", "Lee, Ann")
	w.Click("#field-creator .pin")
	w.WaitText(".form-head", "Ctrl+Enter")
	w.Navigating(func() { w.Press("Ctrl+Enter") })

	w.WaitFor(`document.activeElement.ariaLabel === "Title"`)
	w.Type("Mending nets")
	w.TabTo("Date created")
	w.Type("ca 1935")
	w.TabTo("Description")
	w.Type("Two men on the quay.")
	w.Navigating(func() { w.Press("Ctrl+Enter") })

	w.WaitText("#next-identifier", "HP-0003")
	w.expectSaved(2, dc.Creator, "Lee, Ann")
	w.expectSaved(2, dc.Identifier, "HP-0002")
	if saved, err := w.site.Catalog.Store.Record(t.Context(), 2); err != nil || !dc.Ready(w.site.Catalog.Engine().Check(saved.Record)) {
		t.Errorf("the second photograph is not ready: %+v, %v", saved.Record, err)
	}
	w.expectNothingUnsaved()
}

func TestSuggestionsWorkByKeyboardAndAreNeverForced(t *testing.T) {
	w := openWindow(t, browser.Options{})
	linked := dc.Value{Term: dc.Creator, Text: "Ó Conaola, Maidhc P.", Scheme: "LCNAF", URI: "http://example.org/n1"}
	w.addRecord(linked, dc.Value{Term: dc.Subject, Text: "Boats"})
	w.enter("Subject", "Boa")
	w.WaitText("#pick-list", "1 record")
	w.CheckAccessibility()
	w.Press("Tab")

	w.enter("Creator", "o con")
	w.WaitText("#pick-list", linked.Text)
	w.Press("ArrowDown")
	w.WaitFor(`document.activeElement.getAttribute("aria-activedescendant") === "pick-0"`)
	w.Press("Enter")
	w.awaitValue("Web address of this term: Creator", linked.URI)
	w.Type("x")
	w.awaitValue("Web address of this term: Creator", "")

	w.enter("Creator", "O Conaola, Maidhc")
	w.Press("Escape")
	w.WaitText("#field-creator .note", "Another record spells this")
	w.Click("#field-creator .note button")
	w.awaitValue("Creator", linked.Text)
	w.save()
	w.expectSaved(2, dc.Subject, "Boa")
	if got := w.savedValues(2, dc.Creator); !slices.Equal(got, []dc.Value{linked}) {
		t.Errorf("the creators are %+v", got)
	}
}

func TestAStalledAuthorityHoldsUpNothing(t *testing.T) {
	s, fake := siteWithAuthorities(t)
	fake.Stall(authority.Wikidata)
	w := windowAt(t, s, browser.Options{})
	w.addRecord(dc.Value{Term: dc.Spatial, Text: "Kinvara quay"})
	w.enter("Place", "Kinvara")
	w.WaitText("#pick-list", "Kinvara quay")
	w.Press("ArrowUp")
	w.WaitText("#pick-list", "GeoNames")
	w.WaitText(`#pick-list [aria-selected="true"]`, "Search Logainm")
	for _, request := range fake.Requests() {
		if request.Header.Get("X-Api-Key") != "" {
			t.Error("Logainm was asked while typing")
		}
	}
	w.Press("Enter")
	w.WaitText("#pick-list", "Cinn Mhara")
	w.Click("#pick-2")
	w.ClickText("Add its map point: Place")
	w.awaitValue("North (latitude): Place 2", "53.139")
	w.save()
	if got := w.savedValues(2, dc.Spatial); len(got) != 2 || got[0].Scheme != "Logainm" || got[0].URI == "" || got[0].Lang == "" {
		t.Errorf("the places are %+v", got)
	}
}

func TestPastedLinesAreOfferedARowEach(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.Click(labelled("Title"))
	w.Paste("Turf boats\nat the quay")
	w.ClickText("Keep as one")
	w.enter("Subject", "Old ")
	w.Select(labelled("Language: Subject"), "ga")
	w.Click(labelled("Subject"))
	w.Paste("boats\r\n\r\n Turf \nHarbours\n")
	w.WaitText(".pasted", "You pasted 3 lines")
	w.Press("Tab")
	w.Press("Enter")
	w.expectFocus("Subject 3")
	w.save()
	w.expectSaved(1, dc.Title, "Turf boats at the quay")
	w.expectSaved(1, dc.Subject, "Old boats", "Turf", "Harbours")
	if got := w.savedValues(1, dc.Subject); got[len(got)-1].Lang != "ga" {
		t.Errorf("the subjects are %+v, want all in Irish", got)
	}
}
