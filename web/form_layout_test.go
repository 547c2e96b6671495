package web_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/testkit/browser"
)

var laptop = browser.Options{Width: 1366, Height: 768}

func TestTheLayoutKeepsTheTypingAndIsRememberedForEachPerson(t *testing.T) {
	d := newDesk(t)
	firstFields := func(f *tab) []string {
		return f.Doc.Find(".field:not([hidden])").Map(func(_ int, field *goquery.Selection) string { return field.AttrOr("data-field", "") })[:7]
	}
	d.newForm().enter("title", "Quay").press("Compact").expectRows("title", "Quay")
	d.site.Restart()

	want := []string{"identifier", "title", "creator", "created", "description", "type", "rights"}
	if got := firstFields(d.newForm()); !slices.Equal(got, want) {
		t.Errorf("the compact form starts with %q", got)
	}
	for who, form := range map[string]*tab{"a colleague": d.colleague("Colm").newForm(), "after Guided": d.newForm().press("Guided")} {
		if got := firstFields(form); got[0] != "title" || form.Doc.Find(".compact").Length() > 0 {
			t.Errorf("%s: the form starts with %q", who, got)
		}
	}
}

func TestBothLayoutsHaveEveryFieldOfEveryProfileOnce(t *testing.T) {
	d := newDesk(t)
	for _, layout := range []string{"Compact", "Guided"} {
		d.newForm().press(layout)
		for _, p := range profile.BuiltIn() {
			page := d.Get("/records/new?profile=" + p.ID)
			for _, field := range p.Fields {
				if count := page.Doc.Find("#field-" + field.ID + ", #show-" + field.ID).Length(); count != 2 && !field.ReadOnly() {
					t.Errorf("%s, %s: %s has %d of its field and its button", layout, p.ID, field.ID, count)
				}
			}
		}
	}
}

func (w window) expectToFit(what string) {
	w.t.Helper()
	const overflow = `Math.max(document.documentElement.scrollHeight - innerHeight,
		document.querySelector(".sheet").getBoundingClientRect().bottom - document.querySelector(".foot").getBoundingClientRect().top) | 0`
	if pixels := browser.Eval[int](w.Page, overflow); pixels > 0 {
		w.t.Errorf("%s is %d pixels too tall", what, pixels)
	}
}

// describeTurfBoats fills the compact form with a typical record, which has two pictures.
func (w window) describeTurfBoats() {
	w.t.Helper()
	w.upload("Attach files", "plate-007.png", boatsAtSea(w.t))
	w.WaitFor(`document.querySelectorAll("#files li").length === 1`)
	w.upload("Attach files", "plate-007-copy.png", append(boatsAtSea(w.t), 0))
	w.WaitFor(`document.querySelectorAll("#files li").length === 2`)
	w.enter("Identifier", "PH-0007")
	w.enter("Title", "Turf boats at the quay")
	w.Press("Alt+Enter")
	w.Type("Báid mhóna ag an gcé")
	w.Select(labelled("Language: Title 2"), "ga")
	for _, entry := range [][2]string{
		{"Creator", "Quay Street Studio"},
		{"Date created", "ca 1935"},
		{"Description", "Three boats unload turf at low tide."},
		{"Rights", "No Known Copyright"},
		{"Contributor", "Ó Sé, Máire"},
		{"Role: Contributor", "Photographer"},
		{"Subject", "Fishing boats"},
		{"Place", "Kinvara"},
		{"Type", "Still image"},
	} {
		w.enter(entry[0], entry[1])
		w.Press("Escape")
	}
	w.awaitDraft()
}

func TestTheCompactFormFitsALaptop(t *testing.T) {
	w := openWindow(t, laptop)
	w.follow("Compact")
	w.expectToFit("a blank form")
	w.describeTurfBoats()
	w.expectToFit("a record with its picture")
	w.save()
	w.expectToFit("the saved record")
}

func TestANewFormIsLight(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.awaitKit()
	sent := w.Transferred()
	markup := browser.Eval[int](w.Page, `performance.getEntriesByType("navigation")[0].decodedBodySize`)
	requests := 1 + browser.Eval[int](w.Page, `performance.getEntriesByType("resource").length`)
	t.Logf("%d bytes of HTML; %d bytes sent, with headers, in %d requests", markup, sent, requests)
	if markup > 70_000 || sent > 50_000 || requests > 8 {
		t.Error("the most allowed is 70,000 and 50,000 bytes, and 8 requests")
	}
}

func TestBothLayoutsAreAccessibleInBothLanguages(t *testing.T) {
	inBothLayouts(t, func(w window) {
		w.addReadyRecord(dc.Value{Term: dc.Subject, Text: "Boats; Turf", Private: true}, dc.Value{Term: dc.Temporal, Text: "Victorian"})
		for lang, verdict := range map[string]string{"en": "Ready for DRI", "ga": "Réidh"} {
			if err := w.site.Catalog.Store.SetLanguage(t.Context(), 1, lang); err != nil {
				w.t.Fatal(err)
			}
			w.open("/records/1/edit")
			w.Click("#field-creator .text")
			w.auditForm(verdict)
		}
	})
}

func TestTheCompactFormWorksWithoutScript(t *testing.T) {
	w := openWindow(t, browser.Options{NoScript: true})
	w.follow("Compact")
	w.Type("Quay")
	w.TabTo("+ Add another title")
	w.Navigating(func() { w.Press("Enter") })
	w.Type("An ché")
	w.Click(labelled("Creator"))
	w.follow("Not known: Creator")
	w.ClickText("All fields…")
	w.follow("Add Publisher")
	w.Type("The Museum")
	w.save()
	w.expectSaved(1, dc.Title, "Quay", "An ché")
	w.expectSaved(1, dc.Creator, "Unknown")
	w.expectSaved(1, "dc:publisher", "The Museum")
}

func TestTheGuidedFormIsTrimmed(t *testing.T) {
	w := openWindow(t, browser.Options{})
	expect := func(selector string, want bool) {
		t.Helper()
		inSight := fmt.Sprintf(`[...document.querySelectorAll(%q)].some(e => e.getBoundingClientRect().width > 1 && getComputedStyle(e).opacity > 0)`, selector)
		if got := browser.Eval[bool](w.Page, inSight); got != want {
			t.Errorf("%s is in sight: %t", selector, got)
		}
	}
	expect("#section-title > h2, .another", false)
	w.Type("Quay")
	w.enter("Date created", "24 April 1916")
	w.awaitValue("To: Date created", "1916-04-24")
	expect("#field-title .another", true)
	expect("#field-title .pin", true)
	expect(".timeline", false)
	w.enter("Date created", "1930s")
	w.awaitValue("To: Date created", "1939-12-31")
	expect(".timeline", true)
}
