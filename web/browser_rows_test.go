package web_test

import (
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/browser"
)

func TestRowsAreAddedMovedAndRemoved(t *testing.T) {
	withAndWithoutScript(t, func(t *testing.T, d desk) {
		expectCreators := func(want ...string) {
			t.Helper()
			got := browser.Eval[[]string](d.Page, `[...document.querySelectorAll("#field-creator .text")]
				.filter(box => box.checkVisibility()).map(box => box.ariaLabel + ": " + box.value)`)
			if !slices.Equal(got, want) {
				t.Errorf("the rows are %q, want %q", got, want)
			}
		}
		d.enter("Creator", "P")
		for _, name := range []string{"Q", "R", "S"} {
			d.act("+ Add another creator")
			d.Type(name)
		}
		d.enter("Identifier", "A-1")
		d.act("+ Add another identifier")
		d.expectFocus("Identifier 2")
		d.act("Remove Identifier 2")
		d.expectFocus("Identifier")

		d.act("Remove Creator 2, Q")
		expectCreators("Creator 1: P", "Creator 2: R", "Creator 3: S")
		d.expectFocus("Creator 2")
		if !d.options.NoScript {
			d.WaitText("#announcer", "Removed Creator 2, Q.")
		}
		d.act("Undo removing Creator, Q")
		expectCreators("Creator 1: P", "Creator 2: Q", "Creator 3: R", "Creator 4: S")
		d.expectFocus("Creator 2")

		d.act("Move up Creator 4, S")
		d.expectFocus("Move up Creator 3, S")
		d.act("Move up Creator 3, S")
		d.act("Remove Creator 3, Q")
		d.save()
		d.expectSaved(1, "dc:creator", "P", "S", "R")
		d.expectSaved(1, "dc:identifier", "A-1")
	})
}

func TestRowsKeepTheirOrder(t *testing.T) {
	d := openDesk(t, browser.Options{})
	d.addReadyRecord()
	d.open("/records/1/edit")
	d.enter("Creator", "Zhou")
	for _, name := range []string{"Meyer", "Abara"} {
		d.act("+ Add another creator")
		d.Type(name)
	}
	d.Press("Alt+ArrowUp")
	d.WaitText("#announcer", "Now row 2 of 3.")
	d.expectFocus("Creator 2")

	file := strings.Join(strings.Fields(downloadedText(t, d.download())), "")
	if !strings.Contains(file, "Zhou</dc:creator><dc:creator>Abara</dc:creator><dc:creator>Meyer") {
		t.Errorf("the file has another order: %s", file)
	}
	if got := d.Values("#field-creator .text"); !slices.Equal(got, []string{"Zhou", "Abara", "Meyer"}) {
		t.Errorf("the saved form has the order %q", got)
	}
}

func TestUntouchedValuesSurviveTheForm(t *testing.T) {
	d := openDesk(t, browser.Options{})
	d.addRecord(
		dc.Value{Term: dc.Title, Text: "Turf\nboats"},
		dc.Value{Term: "dc:type", Text: "Glass negative"},
		dc.Value{Term: "dcterms:extent", Text: "2 plates"},
	)
	d.open("/records/1/edit")
	for _, profile := range []string{"dri-simple", "dri-qualified"} {
		d.Click(".crumbs summary")
		d.Navigating(func() { d.Click(`[value="profile:` + profile + `"]`) })
		if shown := d.Values(".text"); !slices.Contains(shown, "2 plates") {
			t.Errorf("%s shows only %q", profile, shown)
		}
	}
	d.WaitText("#status", "All changes saved")
	d.WaitFor("localStorage.length === 0")
	d.expectNothingUnsaved()

	d.enter("Identifier", "A-1")
	d.save()
	d.expectSaved(1, dc.Title, "Turf\nboats")
	d.expectSaved(1, "dc:type", "Glass negative")
	d.expectSaved(1, "dcterms:extent", "2 plates")
}
