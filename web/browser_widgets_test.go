package web_test

import (
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
)

func TestDateIsReadCorrectedAndReset(t *testing.T) {
	d := openDesk(t, browser.Options{})
	d.enter("Date created", "ca 1935")
	d.awaitValue("From: Date created", "1930-01-01")
	d.awaitValue("To: Date created", "1940-12-31")
	d.enter("From: Date created", "1933")
	d.enter("To: Date created", "1936")
	d.WaitText("#preview", "name=ca 1935; start=1933; end=1936;")
	d.WaitText(".reading", ". Reset From and To")

	d.ClickText("Reset From and To: Date created")
	d.awaitValue("From: Date created", "1930-01-01")
	d.enter("Date created", "1950s")
	d.awaitValue("To: Date created", "1959-12-31")

	d.enter("Date created", "4/7/1916")
	d.WaitText("#field-created .note", "7 April 1916")
	d.ClickText("4 July 1916: Date created")
	d.awaitValue("From: Date created", "1916-07-04")
	d.WaitText("#preview", "1916-07-04")
}

func TestPastedCoordinatesFillAPoint(t *testing.T) {
	d := openDesk(t, browser.Options{})
	d.Click(labelled("Place"))
	d.Paste("53.27, -9.05")
	d.awaitValue("North (latitude): Place", "53.27")
	d.expectFocus("Place name: Place")
	d.Type("Galway")
	d.save()
	d.expectSaved(1, "dcterms:spatial", "north=53.27; east=-9.05; name=Galway")
}

func TestFixesApplyFromTheRowAndThePanel(t *testing.T) {
	d := openDesk(t, browser.Options{})
	d.enter("Subject", "Boats; Turf; Harbours")
	d.WaitText("#field-subject .note", ". Split into 3")
	d.Click("#field-subject .note button")
	d.awaitValue("Subject 3", "Harbours")
	d.expectFocus("Subject 1")

	d.enter("Creator", "Zhou; Abara; Meyer")
	d.Click(`#readiness [value^="fix:"]`)
	d.awaitValue("Creator 3", "Meyer")
	d.save()
	d.expectSaved(1, "dc:subject", "Boats", "Turf", "Harbours")
	d.expectSaved(1, "dc:creator", "Zhou", "Abara", "Meyer")
}

func TestPickListsWaitForTheWholeWord(t *testing.T) {
	d := openDesk(t, browser.Options{})
	d.enter("Contributor", "Quay Street Studio")
	d.enter("Role: Contributor", "photog")
	d.WaitText("#pick-list", "Photographer")
	d.awaitDraft()
	if page := d.Text("main"); strings.Contains(page, "not in the list of roles") {
		t.Errorf("a half-typed role is scolded:\n%s", page)
	}
	d.Press("Escape")
	d.WaitText("#field-contributor .note", "not in the list of roles")

	// The best match is taken however the box is left: by the mouse, or by saving.
	d.Type("r")
	d.Click(labelled("Title"))
	d.awaitValue("Role: Contributor", "Photographer")
	d.Type("Bateaux")
	d.Select(labelled("Language: Title"), " other")
	d.enter("Language name or tag: Title", "Fren")
	d.Navigating(func() { d.Press("Ctrl+s") })
	d.expectSaved(1, "marcrel:pht", "Quay Street Studio")
	if got := d.savedValues(1, dc.Title); len(got) != 1 || got[0].Lang != "fr" {
		t.Errorf("saved the titles %v, want one in French", got)
	}
	d.WaitText(labelled("Language: Title"), "French")
}

func TestCopyGivesTheDownload(t *testing.T) {
	d := openDesk(t, browser.Options{})
	d.addReadyRecord()
	d.open("/records/1/edit")
	d.enter("Subject", "Báid 𠮷")
	d.awaitDraft()
	d.ClickText("Copy")
	d.WaitText("#announcer", "Copied")
	if copied, file := d.Clipboard(), downloadedText(t, d.download()); copied != file {
		t.Errorf("copied\n%s\nbut downloaded\n%s", copied, file)
	}
}
