package web_test

import (
	"slices"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/scan"
)

// arrowTo goes from a box or its ⋯ button to one of the field's other controls.
func (w window) arrowTo(name string) {
	w.t.Helper()
	const mostControls = 30
	var passed []string
	for range mostControls {
		w.Press("ArrowRight")
		passed = append(passed, w.FocusedName())
		if slices.Contains(passed, name) {
			return
		}
	}
	w.t.Fatalf("the arrow keys do not reach %q, only %q", name, passed)
}

func (w window) awaitKit() {
	w.t.Helper()
	w.WaitFor(`document.getElementById("key-list") !== null`)
}

func inBothLayouts(t *testing.T, test func(window)) {
	t.Helper()
	t.Parallel()
	t.Run("guided", func(t *testing.T) { test(openWindow(t, browser.Options{})) })
	t.Run("compact", func(t *testing.T) {
		w := openWindow(t, browser.Options{})
		w.follow("Compact")
		w.open("/records/new")
		test(w)
	})
}

func TestTitleToPlaceTakesAtMostTwentyTabs(t *testing.T) {
	inBothLayouts(t, func(w window) {
		typing := map[string]string{
			"Title": "Turf boats", "Creator": "Quay Street Studio", "Date created": "ca 1935", "Description": "Three boats.",
			"Type": "Still", "Rights": "Public domain", "Subject": "Boats",
		}
		w.awaitKit()
		var stops []string
		for name := w.FocusedName(); name != "Place" && len(stops) <= 20; name = w.FocusedName() {
			if text, wanted := typing[name]; wanted {
				w.Type(text)
				w.awaitDraft() // so that any advice is there to get in the way
				delete(typing, name)
			}
			w.Press("Tab")
			stops = append(stops, name)
		}
		if len(stops) > 20 || len(typing) > 0 {
			w.t.Errorf("%d presses through %q, with %q unfilled", len(stops), stops, typing)
		}
	})
}

func TestARowsButtonLeadsToItsFieldsHelpAndPin(t *testing.T) {
	inBothLayouts(t, func(w window) {
		w.Type("Quay")
		w.TabTo("More about Creator")
		w.arrowTo("Not known: Creator")
		w.Press("Enter")
		w.awaitValue("Creator", "Unknown")

		w.Press("Tab")
		w.arrowTo("Examples : Creator")
		w.Press("Enter")
		w.WaitText("#field-creator .examples", "Synge")
		w.Press("Enter")
		w.arrowTo("Pin : Creator")
		w.Press("Space")
		w.Press("Escape")
		w.expectFocus("Creator")

		w.TabTo("Date created")
		w.Type("ca 1935")
		w.awaitValue("To: Date created", "1940-12-31")
		w.Press("Tab")
		w.arrowTo("From: Date created")
		w.Press("Tab")
		w.Type("1937")
		w.Navigating(func() { w.Press("Ctrl+Enter") })
		w.awaitValue("Creator", "Unknown")
		w.expectSaved(1, dc.Created, "name=ca 1935; start=1930-01-01; end=1937; scheme=W3C-DTF;")
	})
}

func TestKeysOpenAddAndCopyFields(t *testing.T) {
	inBothLayouts(t, func(w window) {
		find := func(typed, name string) {
			w.Press("Ctrl+k")
			w.Type(typed + "\n")
			w.expectFocus(name)
		}
		w.awaitKit()
		w.Type("Quay")
		w.Press("PageDown")
		w.expectFocus("Creator")
		w.Press("PageUp")
		w.expectFocus("Title")
		find("publ", "Publisher")
		w.Type("The Museum")
		w.Press("Alt+Enter")
		w.Press("Alt+Enter")
		w.expectFocus("Publisher 2")
		w.Type("The Library")
		w.Navigating(func() { w.Press("Ctrl+Enter") })

		w.awaitKit()
		w.Type("Pier")
		find("crea", "Creator")
		w.Press("Ctrl+d")
		w.WaitText("#field-creator .note", "The previous record has nothing more")
		find("publ", "Publisher")
		w.Type("The Library")
		w.Press("Ctrl+d")
		w.awaitValue("Publisher 2", "The Museum")

		w.Press("Ctrl+/")
		w.WaitText("#key-list", "Copy this field from the previous record")
		w.CheckAccessibility()
		w.Press("Escape")
		w.Navigating(func() { w.Press("Ctrl+s") })
		w.expectSaved(2, "dc:publisher", "The Library", "The Museum")
	})
}

func TestFindingAFieldAndSavingKeepTheHandsInPlace(t *testing.T) {
	inBothLayouts(t, func(w window) {
		find := func(typed, name string) {
			w.Press("Ctrl+k")
			w.Type(typed + "\n")
			w.expectFocus(name)
		}
		w.awaitKit()
		w.Type("Turf")
		find("date", "Date created")
		find("files", "Attach files")
		find("title", "Title")
		w.Type(" boats")
		w.Press("Tab")
		w.Press("Tab")
		w.Press("Enter")
		w.TabTo("Private: keep out of shared files: Title")
		w.Press("Space")
		w.Navigating(func() { w.Press("Ctrl+s") })

		w.expectSaved(1, dc.Title, "Turf boats")
		w.WaitFor(`document.activeElement.closest("#field-title.current") !== null`)
		w.WaitText("#readiness", "a private value is not sent")
	})
}

func TestCopyingAFieldKeepsPrivacyAndLeavesAFilesValues(t *testing.T) {
	d := newDesk(t)
	first := d.newForm().enter("title", "Quay").enter("subject", "Mrs Hynes").set("subject", 1, "private", "1")
	first.add("extent", "1 print")
	d.attachNotes(first, "scan.png", string(scan.PNG(30, 20)), false).save()
	d.colleague("Colm").newForm().enter("subject", "Somebody else's").save()

	second := d.newForm().enter("title", "Pier").save().press("copy:subject").press("add:extent").press("copy:extent").save()
	d.expectStored(3, "dcterms:extent", "1 print")
	second.expectRows("subject", "Mrs Hynes")
	if subject, _ := d.stored(3).Record.First(dc.Subject); !subject.Private {
		t.Error("the copy is not private")
	}
}
