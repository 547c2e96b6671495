package web_test

import (
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
)

// continueDraft opens the one draft on offer, whether the server or the browser had it.
func (w window) continueDraft() {
	w.t.Helper()
	w.WaitFor("localStorage.length === 0")
	w.Navigating(func() { w.Click(`a[href^="/drafts/"]`) })
}

func TestDraftOutlivesItsTab(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.addReadyRecord()
	closed := w.inNewTab("/records/1/edit")
	closed.enter("Subject", "Harbours")
	closed.Close()

	w.WaitFor("localStorage.length === 1")
	w.open("/records/1/edit")
	w.continueDraft()
	w.save()
	w.expectSaved(1, "dc:subject", "Harbours")
	w.expectNothingUnsaved()
}

func TestDraftOutlivesReloadAndBack(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.Type("Turf boats")
	w.Click(".crumbs summary")
	w.Navigating(func() { w.Click(`[value="profile:dri-simple"]`) })
	w.enter("Subject", "Harbours")
	w.awaitDraft()
	w.Reload()
	w.awaitValue("Subject", "Harbours")

	w.enter("Subject", "Quays")
	w.Reload()
	w.WaitFor("document.readyState === 'complete' && !document.forms.record.inert")
	w.awaitValue("Subject", "Quays")

	w.enter("Subject", "Piers")
	w.follow("Records")
	w.Back()
	w.awaitValue("Subject", "Piers")
	w.awaitValue("Title", "Turf boats")
}

func TestTwoRecordsInTwoTabsKeepTheirOwnDrafts(t *testing.T) {
	a := openWindow(t, browser.Options{})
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
	w, network := openWindowOnFaultyNetwork(t)
	release := network.delay("/records/live", func() { w.enter("Title", "Turf") })
	w.Type(" boats")
	for range len("boats") {
		w.Press("ArrowLeft")
	}
	release()
	w.WaitText("#preview", "Turf boats")
	w.Type("and hay ")
	w.awaitValue("Title", "Turf and hay boats")
	w.awaitDraft()

	// A button's late answer must not pull the focus back either.
	release = network.delay("/records/live", func() { w.ClickText("Not known: Creator") })
	w.enter("Description", "Low")
	release()
	w.awaitValue("Creator", "Unknown")
	w.Type(" tide")
	w.awaitValue("Description", "Low tide")
}

func TestSaveWaitsForADraftOnItsWay(t *testing.T) {
	w, network := openWindowOnFaultyNetwork(t)
	release := network.delay("/records/live", func() { w.enter("Title", "Turf") })
	w.Type(" boats")
	w.Press("Enter")
	w.WaitFor(`performance.getEntriesByName(location.origin + "/healthz").length > 0`)
	w.Navigating(release)
	w.expectSaved(1, dc.Title, "Turf boats")
	w.expectNothingUnsaved()
}

func TestUnreachableServerCostsNoTyping(t *testing.T) {
	w, network := openWindowOnFaultyNetwork(t)
	network.down.Store(true)
	w.Type("Turf boats")
	w.WaitText("#trouble", "The server cannot be reached")
	w.ClickText("Save")
	w.WaitFor(`performance.getEntriesByName(location.origin + "/healthz").length > 0`)
	w.awaitValue("Title", "Turf boats")

	network.down.Store(false)
	w.awaitDraft()
	if trouble := w.Text("#trouble"); trouble != "" {
		t.Errorf("the page still says %q", trouble)
	}
	w.save()
	w.expectSaved(1, dc.Title, "Turf boats")
	w.expectNothingUnsaved()

	closed := w.inNewTab("/records/new")
	network.down.Store(true)
	closed.enter("Title", "The island school")
	closed.WaitText("#trouble", "The server cannot be reached")
	closed.Close()
	network.down.Store(false)
	w.open("/records")
	w.continueDraft()
	w.save()
	w.expectSaved(2, dc.Title, "The island school")
	w.expectNothingUnsaved()
}
