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
	withAndWithoutScript(t, func(_ *testing.T, d desk) {
		words := strings.Repeat("móin agus báid ", 166) + "an\n\ndeireadh"
		d.site.ExpireSignIns()
		d.enter("Description", words)
		if !d.options.NoScript {
			d.WaitText("#trouble", "Your sign-in has lapsed")
		}
		d.follow("Save")
		d.Fill("#signin-name", "Nóra")
		d.Fill("#signin-password", site.Password)
		d.follow("Sign in and continue")
		d.expectSaved(1, "dc:description", words)
		d.expectNothingUnsaved()
	})
}

func TestEachWayOfSavingTakesTheLastKeystroke(t *testing.T) {
	d := openDesk(t, browser.Options{})
	d.addReadyRecord()
	d.open("/records/1/edit")
	d.Click(labelled("Subject"))
	d.Navigating(func() { d.Type("Boats\n") })
	d.expectSaved(1, "dc:subject", "Boats")

	// The caret is back where it was.
	d.Type(" and carts")
	d.Navigating(func() { d.Press("Ctrl+s") })
	d.expectSaved(1, "dc:subject", "Boats and carts")

	d.enter("Subject", "Harbours")
	if file := downloadedText(t, d.download()); !strings.Contains(file, ">Harbours<") {
		t.Errorf("the download lacks the new subject:\n%s", file)
	}
	d.enter("Subject", "Quays")
	d.save()
	d.expectSaved(1, "dc:subject", "Quays")

	d.enter("Subject", "Piers")
	d.follow("Save and add another")
	d.expectSaved(1, "dc:subject", "Piers")
	d.expectFocus("Title")
	d.expectNothingUnsaved()
}

func TestDoubleClickOnSaveMakesOneRecord(t *testing.T) {
	d, network := openDeskOnFaultyNetwork(t)
	d.Type("Turf boats")
	// A tab cannot be inspected while it waits for a page, so the second click is set up beforehand.
	browser.Eval[bool](d.Page, `document.forms.record.addEventListener("submit", (event) => {
		if (!event.defaultPrevented && !window.again) window.again = setTimeout(() => event.submitter.click(), 100);
	}), true`)
	var release func()
	d.Navigating(func() { release = network.delay("/records", func() { d.ClickText("Save") }) })
	release()

	d.expectSaved(1, dc.Title, "Turf boats")
	if _, err := d.site.Catalog.Store.Record(t.Context(), 2); !errors.Is(err, store.ErrNotFound) {
		t.Errorf("looking for a second record gave %v", err)
	}
	d.expectNothingUnsaved()
}

func TestTwoTabsOnOneRecord(t *testing.T) {
	a := openDesk(t, browser.Options{})
	a.addReadyRecord()
	a.open("/records/1/edit")
	b := a.inNewTab("/records/1/edit")

	a.enter("Title", "Hookers at the quay")
	a.save()
	b.enter("Date created", "1936")
	b.save()
	b.WaitText(".notice", "Both sets of changes are kept")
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
