package web_test

import (
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
)

func TestDateIsReadCorrectedAndReset(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.enter("Date created", "ca 1935")
	w.awaitValue("From: Date created", "1930-01-01")
	w.awaitValue("To: Date created", "1940-12-31")
	w.enter("From: Date created", "1933")
	w.enter("To: Date created", "1936")
	w.WaitText("#preview", "name=ca 1935; start=1933; end=1936;")
	w.WaitText(".reading", ". Reset From and To")

	w.ClickText("Reset From and To: Date created")
	w.awaitValue("From: Date created", "1930-01-01")
	w.enter("Date created", "1950s")
	w.awaitValue("To: Date created", "1959-12-31")

	w.enter("Date created", "4/7/1916")
	w.WaitText("#field-created .note", "7 April 1916")
	w.ClickText("4 July 1916: Date created")
	w.awaitValue("From: Date created", "1916-07-04")
	w.WaitText("#preview", "1916-07-04")
}

func TestPastedCoordinatesFillAPoint(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.Click(labelled("Place"))
	w.Paste("53.27, -9.05")
	w.awaitValue("North (latitude): Place", "53.27")
	w.expectFocus("Place name: Place")
	w.Type("Galway")
	w.save()
	w.expectSaved(1, "dcterms:spatial", "north=53.27; east=-9.05; name=Galway;")
}

func TestFixesApplyFromTheRowAndThePanel(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.enter("Subject", "Boats; Turf; Harbours")
	w.WaitText("#field-subject .note", ". Split into 3")
	w.Click("#field-subject .note button")
	w.awaitValue("Subject 3", "Harbours")
	w.expectFocus("Subject 1")

	w.enter("Creator", "Zhou; Abara; Meyer")
	w.Click(`#readiness [value^="fix:"]`)
	w.awaitValue("Creator 3", "Meyer")
	w.save()
	w.expectSaved(1, "dc:subject", "Boats", "Turf", "Harbours")
	w.expectSaved(1, "dc:creator", "Zhou", "Abara", "Meyer")
}

func TestATypeThatIsBegunIsFinishedByTab(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.enter("Type", "Still")
	w.WaitText(`#pick-list [aria-selected="true"]`, "Still image")
	w.Press("Tab")
	w.awaitValue("Type", "Still image")
}

func TestALanguageIsFoundByItsOwnName(t *testing.T) {
	w := openWindow(t, browser.Options{})
	for typed, tag := range map[string]string{"Gaeilge": "ga", "deuts": "de", "francais": "fr"} {
		w.enter("Language", typed)
		w.WaitText(`#pick-list [aria-selected="true"] small`, tag)
		w.Press("Tab")
		w.awaitValue("Language", tag)
	}
}

func TestTheProfileMenuStaysOpenForItsKindsOfItem(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.Click(".menu:has(details) > summary")
	w.Click(".menu details > summary")
	w.WaitFor(`document.querySelector(".menu[open] details[open]") !== null`)
}

func TestATypeOfOnesOwnIsKeptAndAdvised(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.enter("Type", "Photograph")
	w.WaitText("#pick-list", "Still image")
	w.Press("Tab")
	w.WaitText("#field-type .note", "Add Still image")
	w.awaitValue("Type", "Photograph")
}

func TestPickListsWaitForTheWholeWord(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.enter("Contributor", "Quay Street Studio")
	w.enter("Role: Contributor", "photog")
	w.WaitText("#pick-list", "Photographer")
	w.awaitDraft()
	if page := w.Text("main"); strings.Contains(page, "not in the list of roles") {
		t.Errorf("a half-typed role is scolded:\n%s", page)
	}
	w.Press("Escape")
	w.WaitText("#field-contributor .note", "not in the list of roles")

	// The best match is taken however the box is left: by the mouse, or by saving.
	w.Type("r")
	w.Click(labelled("Title"))
	w.awaitValue("Role: Contributor", "Photographer")
	w.Type("Bateaux")
	w.Select(labelled("Language: Title"), " other")
	w.enter("Language name or tag: Title", "Fren")
	w.Navigating(func() { w.Press("Ctrl+s") })
	w.expectSaved(1, "marcrel:pht", "Quay Street Studio")
	if got := w.savedValues(1, dc.Title); len(got) != 1 || got[0].Lang != "fr" {
		t.Errorf("saved the titles %v, want one in French", got)
	}
	w.WaitText(labelled("Language: Title"), "French")
}

func TestCopyGivesTheDownload(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.addReadyRecord(dc.Value{Term: dc.Identifier, Text: `B&W/"7"`})
	w.open("/records/1/edit")
	w.enter("Subject", "Báid 𠮷")
	w.awaitDraft()
	w.ClickText("Copy")
	w.WaitText("#announcer", "Copied")
	if copied, file := w.Clipboard(), downloadedText(t, w.download()); copied != file {
		t.Errorf("copied\n%s\nbut downloaded\n%s", copied, file)
	}
}
