package web_test

import (
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
)

func TestRowsAreAddedMovedAndRemoved(t *testing.T) {
	withAndWithoutScript(t, func(t *testing.T, w window) {
		expectCreators := func(want ...string) {
			t.Helper()
			got := browser.Eval[[]string](w.Page, `[...document.querySelectorAll("#field-creator .text")]
				.filter(box => box.checkVisibility()).map(box => box.ariaLabel + ": " + box.value)`)
			if !slices.Equal(got, want) {
				t.Errorf("the rows are %q, want %q", got, want)
			}
		}
		w.enter("Creator", "P")
		for _, name := range []string{"Q", "R", "S"} {
			w.act("+ Add another creator")
			w.Type(name)
		}
		w.enter("Identifier", "A-1")
		w.act("+ Add another identifier")
		w.expectFocus("Identifier 2")
		w.act("Remove Identifier 2")
		w.expectFocus("Identifier")

		w.act("Remove Creator 2, Q")
		expectCreators("Creator 1: P", "Creator 2: R", "Creator 3: S")
		w.expectFocus("Creator 2")
		if !w.options.NoScript {
			w.WaitText("#announcer", "Removed Creator 2, Q.")
		}
		w.act("Undo removing Creator, Q")
		expectCreators("Creator 1: P", "Creator 2: Q", "Creator 3: R", "Creator 4: S")
		w.expectFocus("Creator 2")

		w.act("Move up Creator 4, S")
		w.expectFocus("Move up Creator 3, S")
		w.act("Move up Creator 3, S")
		w.act("Remove Creator 3, Q")
		w.save()
		w.expectSaved(1, "dc:creator", "P", "S", "R")
		w.expectSaved(1, "dc:identifier", "A-1")
	})
}

func TestRowsKeepTheirOrder(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.addReadyRecord()
	w.open("/records/1/edit")
	w.enter("Creator", "Zhou")
	for _, name := range []string{"Meyer", "Abara"} {
		w.act("+ Add another creator")
		w.Type(name)
	}
	w.Press("Alt+ArrowUp")
	w.WaitText("#announcer", "Now row 2 of 3.")
	w.expectFocus("Creator 2")

	file := strings.Join(strings.Fields(downloadedText(t, w.download())), "")
	if !strings.Contains(file, "Zhou</dc:creator><dc:creator>Abara</dc:creator><dc:creator>Meyer") {
		t.Errorf("the file has another order: %s", file)
	}
	if got := w.Values("#field-creator .text"); !slices.Equal(got, []string{"Zhou", "Abara", "Meyer"}) {
		t.Errorf("the saved form has the order %q", got)
	}
}

func TestUntouchedValuesSurviveTheForm(t *testing.T) {
	w := openWindow(t, browser.Options{})
	w.addRecord(
		dc.Value{Term: dc.Title, Text: "Turf\nboats"},
		dc.Value{Term: "dc:type", Text: "Glass negative"},
		dc.Value{Term: "dcterms:extent", Text: "2 plates"},
	)
	w.open("/records/1/edit")
	for _, profile := range []string{"dri-simple", "dri-qualified"} {
		w.Click(".crumbs summary")
		w.Navigating(func() { w.Click(`[value="profile:` + profile + `"]`) })
		if shown := w.Values(".text"); !slices.Contains(shown, "2 plates") {
			t.Errorf("%s shows only %q", profile, shown)
		}
	}
	w.WaitText("#status", "All changes saved")
	w.WaitFor("localStorage.length === 0")
	w.expectNothingUnsaved()

	w.enter("Identifier", "A-1")
	w.save()
	w.expectSaved(1, dc.Title, "Turf\nboats")
	w.expectSaved(1, "dc:type", "Glass negative")
	w.expectSaved(1, "dcterms:extent", "2 plates")
}
