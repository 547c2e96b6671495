package web_test

import (
	"errors"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/site"
	"claru/store"
)

func TestSaveOutlivesALapsedSignIn(t *testing.T) {
	withAndWithoutScript(t, func(_ *testing.T, w window) {
		words := strings.Repeat("móin agus báid ", 166) + "an\n\ndeireadh"
		w.site.ExpireSignIns()
		w.enter("Description", words)
		if !w.options.NoScript {
			w.WaitText("#trouble", "Your sign-in has lapsed")
		}
		w.follow("Save")
		w.Fill("#signin-name", "Nóra")
		w.Fill("#signin-password", site.Password)
		w.follow("Sign in and continue")
		w.expectSaved(1, "dc:description", words)
		w.expectNothingUnsaved()
	})
}

func TestEachWayOfSavingTakesTheLastKeystroke(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.addReadyRecord()
	w.open("/records/1/edit")
	w.Click(labelled("Subject"))
	w.Navigating(func() { w.Type("Boats\n") })
	w.expectSaved(1, "dc:subject", "Boats")

	// The caret is back where it was.
	w.Type(" and carts")
	w.Navigating(func() { w.Press("Ctrl+s") })
	w.expectSaved(1, "dc:subject", "Boats and carts")

	w.enter("Subject", "Harbours")
	if file := downloadedText(t, w.download()); !strings.Contains(file, ">Harbours<") {
		t.Errorf("the download lacks the new subject:\n%s", file)
	}
	w.enter("Subject", "Quays")
	w.save()
	w.expectSaved(1, "dc:subject", "Quays")

	w.enter("Subject", "Piers")
	w.follow("Save and add another")
	w.expectSaved(1, "dc:subject", "Piers")
	w.expectFocus("Title")
	w.expectNothingUnsaved()
}

func TestDoubleClickOnSaveMakesOneRecord(t *testing.T) {
	w, network := openWindowOnFaultyNetwork(t)
	w.Type("Turf boats")
	// A tab cannot be inspected while it waits for a page, so the second click is set up beforehand.
	browser.Eval[bool](w.Page, `document.forms.record.addEventListener("submit", (event) => {
		if (!event.defaultPrevented && !window.again) window.again = setTimeout(() => event.submitter.click(), 100);
	}), true`)
	var release func()
	w.Navigating(func() { release = network.delay("/records", func() { w.ClickText("Save") }) })
	release()

	w.expectSaved(1, dc.Title, "Turf boats")
	if _, err := w.site.Catalog.Store.Record(t.Context(), 2); !errors.Is(err, store.ErrNotFound) {
		t.Errorf("looking for a second record gave %v", err)
	}
	w.expectNothingUnsaved()
}

func TestTwoTabsOnOneRecord(t *testing.T) {
	a := openWindow(t, browser.Options{})
	a.addReadyRecord()
	a.open("/records/1/edit")
	b := a.inNewTab("/records/1/edit")

	a.enter("Title", "Hookers at the quay")
	a.save()
	b.enter("Date created", "1936")
	b.save()
	b.WaitText(".notice", "The two versions have been put together")
	b.expectSaved(1, dc.Title, "Hookers at the quay")
	b.expectSaved(1, "dcterms:created", "1936")

	a.enter("Title", "Low tide")
	a.save()
	b.enter("Title", "High tide")
	b.follow("Save")
	b.WaitText(".clash", "Low tide")
	b.awaitValue("Title", "High tide")
	b.expectSaved(1, dc.Title, "Low tide")
	b.Click(`.clash [value="mine"]`)
	b.save()
	b.expectSaved(1, dc.Title, "High tide")
	b.expectNothingUnsaved()
}
