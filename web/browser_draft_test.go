package web_test

import (
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
)

// continueDraft opens the one draft on offer, whether the server or the browser had it.
func (d desk) continueDraft() {
	d.t.Helper()
	d.WaitFor("localStorage.length === 0")
	d.Navigating(func() { d.Click(`a[href^="/drafts/"]`) })
}

func TestDraftOutlivesItsTab(t *testing.T) {
	d := openDesk(t, browser.Options{})
	d.addReadyRecord()
	closed := d.inNewTab("/records/1/edit")
	closed.enter("Subject", "Harbours")
	closed.Close()

	d.WaitFor("localStorage.length === 1")
	d.open("/records/1/edit")
	d.continueDraft()
	d.save()
	d.expectSaved(1, "dc:subject", "Harbours")
	d.expectNothingUnsaved()
}

func TestDraftOutlivesReloadAndBack(t *testing.T) {
	d := openDesk(t, browser.Options{})
	d.Type("Turf boats")
	d.Click(".crumbs summary")
	d.Navigating(func() { d.Click(`[value="profile:dri-simple"]`) })
	d.enter("Subject", "Harbours")
	d.awaitDraft()
	d.Reload()
	d.awaitValue("Subject", "Harbours")

	d.enter("Subject", "Quays")
	d.Reload()
	d.awaitValue("Subject", "Quays")

	d.enter("Subject", "Piers")
	d.follow("Records")
	d.Back()
	d.awaitValue("Subject", "Piers")
	d.awaitValue("Title", "Turf boats")
}

func TestTwoRecordsInTwoTabsKeepTheirOwnDrafts(t *testing.T) {
	a := openDesk(t, browser.Options{})
	b := a.inNewTab("/records/new")
	a.Type("Turf boats")
	b.Type("The island school")
	a.awaitDraft()
	b.awaitDraft()
	a.save()
	b.Close()

	a.open("/records")
	a.continueDraft()
	a.save()
	a.expectSaved(1, dc.Title, "Turf boats")
	a.expectSaved(2, dc.Title, "The island school")
}

func TestSlowReplyLeavesTypingAlone(t *testing.T) {
	d, network := openDeskOnFaultyNetwork(t)
	release := network.delay("/records/live", func() { d.enter("Title", "Turf") })
	d.Type(" boats")
	for range len("boats") {
		d.Press("ArrowLeft")
	}
	release()
	d.WaitText("#preview", "Turf boats")
	d.Type("and hay ")
	d.awaitValue("Title", "Turf and hay boats")
	d.awaitDraft()

	// A button's late answer must not pull the focus back either.
	release = network.delay("/records/live", func() { d.ClickText("Not known: Creator") })
	d.enter("Description", "Low")
	release()
	d.awaitValue("Creator", "Unknown")
	d.Type(" tide")
	d.awaitValue("Description", "Low tide")
}

func TestSaveWaitsForADraftOnItsWay(t *testing.T) {
	d, network := openDeskOnFaultyNetwork(t)
	release := network.delay("/records/live", func() { d.enter("Title", "Turf") })
	d.Type(" boats")
	d.Press("Enter")
	d.WaitFor(`performance.getEntriesByName(location.origin + "/healthz").length > 0`)
	d.Navigating(release)
	d.expectSaved(1, dc.Title, "Turf boats")
	d.expectNothingUnsaved()
}

func TestUnreachableServerCostsNoTyping(t *testing.T) {
	d, network := openDeskOnFaultyNetwork(t)
	network.down.Store(true)
	d.Type("Turf boats")
	d.WaitText("#trouble", "The server cannot be reached")
	d.ClickText("Save")
	d.WaitFor(`performance.getEntriesByName(location.origin + "/healthz").length > 0`)
	d.awaitValue("Title", "Turf boats")

	network.down.Store(false)
	d.awaitDraft()
	if trouble := d.Text("#trouble"); trouble != "" {
		t.Errorf("the page still says %q", trouble)
	}
	d.save()
	d.expectSaved(1, dc.Title, "Turf boats")
	d.expectNothingUnsaved()

	closed := d.inNewTab("/records/new")
	network.down.Store(true)
	closed.enter("Title", "The island school")
	closed.WaitText("#trouble", "The server cannot be reached")
	closed.Close()
	network.down.Store(false)
	d.open("/records")
	d.continueDraft()
	d.save()
	d.expectSaved(2, dc.Title, "The island school")
	d.expectNothingUnsaved()
}
