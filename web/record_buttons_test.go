package web_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/profile"
)

func TestRowsMoveAndGoWithoutScript(t *testing.T) {
	d := newDesk(t)
	form := d.newForm().enter("creator", "P")
	for i, name := range []string{"Q", "R", "S"} {
		form = form.press("add:creator")
		form.expectFocus(form.key("creator", i+2)+"-text").set("creator", i+2, "text", name)
	}
	form = form.pressInRow("creator", 4, "up").pressInRow("creator", 3, "up").expectRows("creator", "P", "S", "Q", "R")
	form = form.pressInRow("creator", 1, "up").pressInRow("creator", 4, "down").expectRows("creator", "P", "S", "Q", "R")

	removed := form.key("creator", 3)
	form = form.press("Remove Creator 3, Q").expectRows("creator", "P", "S", "R")
	form.expectFocus(form.key("creator", 3) + "-text")
	for i, key := range form.keys("creator") {
		if name := form.Doc.Find("#"+key+"-text").AttrOr("aria-label", ""); name != fmt.Sprint("Creator ", i+1) {
			t.Errorf("row %d is announced as %q", i+1, name)
		}
	}
	form.press("undo:"+removed).expectRows("creator", "P", "S", "Q", "R")
	form.pressInRow("creator", 2, "down").expectRows("creator", "P", "R", "S")
	d.expectRecords(0)
	form.save()
	d.expectStored(1, dc.Creator, "P", "S", "R")
}

func TestRemovingAnAddedRowLeavesTheFirst(t *testing.T) {
	d := newDesk(t)
	d.newForm().enter("identifier", "A-1").press("add:identifier").pressInRow("identifier", 2, "remove").save()
	d.expectStored(1, dc.Identifier, "A-1")
}

func TestRowsStoreWhatWasEntered(t *testing.T) {
	d := newDesk(t)
	const noCopyright = "http://rightsstatements.org/vocab/NKC/1.0/"
	tests := map[string]struct {
		enter func(*tab) *tab
		want  dc.Value
	}{
		"unknown creator": {func(f *tab) *tab { return f.press("not-known:creator") }, dc.Value{Term: dc.Creator, Text: "Unknown"}},
		"unknown date":    {func(f *tab) *tab { return f.press("not-known:created") }, dc.Value{Term: dc.Created, Text: dc.Null}},
		"a hidden field": {
			func(f *tab) *tab { return f.press("Add Extent").enter("extent", " 48 pages ") },
			dc.Value{Term: "dcterms:extent", Text: "48 pages"},
		},
		"another language by name": {
			func(f *tab) *tab {
				return f.enter("title", "Cychod").set("title", 1, "lang", " other").set("title", 1, "other-lang", "Welsh")
			},
			dc.Value{Term: dc.Title, Text: "Cychod", Lang: "cy"},
		},
		"a listed role": {
			func(f *tab) *tab { return f.enter("contributor", "Lee").set("contributor", 1, "role", "photographer") },
			dc.Value{Term: "marcrel:pht", Text: "Lee"},
		},
		"a role of one's own": {
			func(f *tab) *tab { return f.enter("contributor", "Lee").set("contributor", 1, "role", "Fiddler") },
			dc.Value{Term: "role:Fiddler", Text: "Lee"},
		},
		"a refinement and the extras": {
			func(f *tab) *tab {
				return f.enter("subject", "Quay").set("subject", 1, "term", "marcrel:dpc").pressInRow("subject", 1, "expand").
					set("subject", 1, "uri", "urn:quay").set("subject", 1, "scheme", "LCSH").set("subject", 1, "private", "1")
			},
			dc.Value{Term: dc.Depicted, Text: "Quay", Lang: "en", Scheme: "LCSH", URI: "urn:quay", Private: true},
		},
		"a listed statement brings its address": {
			func(f *tab) *tab { return f.enter("rights", "No Known Copyright") },
			dc.Value{Term: dc.Rights, Text: "No Known Copyright", Lang: "en", URI: noCopyright},
		},
		"a reworded statement loses it": {
			func(f *tab) *tab {
				return f.enter("rights", "No Known Copyright").press("add:title").enter("rights", "Ours")
			},
			dc.Value{Term: dc.Rights, Text: "Ours", Lang: "en"},
		},
		"pasted coordinates": {
			func(f *tab) *tab { return f.enter("spatial", "53.27° N, 9.05° W") },
			dc.Value{Term: dc.Spatial, Text: "north=53.27; east=-9.05;", Scheme: "Point"},
		},
		"a point": {
			func(f *tab) *tab {
				return f.press("add:spatial:point").set("spatial", 2, "part-name", "A; B").set("spatial", 2, "part-north", "53.27, -9.05")
			},
			dc.Value{Term: dc.Spatial, Text: `name=A\; B; north=53.27; east=-9.05;`, Scheme: "Point"},
		},
		"a fix": {
			func(f *tab) *tab {
				return f.enter("language", "Irish").press("add:title").press("Use “ga”: Language")
			},
			dc.Value{Term: dc.Language, Text: "ga"},
		},
	}
	number := int64(0)
	for name, test := range tests {
		test.enter(d.newForm()).save()
		number++
		if got := d.stored(number).Record.Values; !slices.Equal(got, []dc.Value{test.want}) {
			t.Errorf("%s: stored %+v, want %+v", name, got, test.want)
		}
	}
}

func TestUnfinishedPointKeepsItsBoxes(t *testing.T) {
	d := newDesk(t)
	for id, field := range map[string]string{"dri-qualified": "spatial", "dri-simple": "coverage"} {
		form := d.tabOf(d.Get("/records/new?profile="+id)).press("add:"+field+":point").set(field, 2, "part-name", "Kinvara").save()
		form.expect(http.StatusOK, "“North (latitude)” is still empty").set(field, 1, "part-north", "53.1")
	}
}

func TestFixSplitsInPlaceAndIsNotAppliedToOtherText(t *testing.T) {
	d := newDesk(t)
	form := d.editForm(d.file(recordWith("dc:subject", "Fairs; Cattle", "dc:subject", "Maps")))
	form.press("Split into 2: Subject 1").expectRows("subject", "Fairs", "Cattle", "Maps")
	form.enter("subject", "Horses").press("Split into 2: Subject 1").expectRows("subject", "Horses", "Maps")
}

func TestSwitchingProfileAndBackLosesNothing(t *testing.T) {
	d := newDesk(t)
	record := readyRecordWith("dcterms:extent", "16 x 21 cm", "marcrel:pht", "Lee", "dc:type", "Lantern slide")
	form := d.editForm(d.file(record))
	for _, p := range profile.BuiltIn() {
		form = form.moveTo(p.ID).save()
		if got := d.stored(1).Record; got.Profile != p.ID || len(got.Values) != len(record.Values) {
			t.Errorf("in %s: %+v", p.ID, got)
		}
	}
	form.moveTo(record.Profile).expectRows("extent", "16 x 21 cm").expectRows("type", "Still image", "Lantern slide")
}

func TestButtonsThatSaveAndGoOn(t *testing.T) {
	d := newDesk(t)
	d.newForm().press("save").expect(http.StatusUnprocessableEntity, "nothing to save")
	next := d.tabOf(d.Get("/records/new?profile=dri-simple")).enter("title", "First").press("Save and add another")
	next.expect(http.StatusOK, "Saved as record 1").expectRows("title", "")
	duplicate := next.enter("title", "Second").save().enter("identifier", "A-2").press("Save and duplicate")
	duplicate.expect(http.StatusOK, "copy of record 2").expectRows("identifier", "A-2")
	d.expectRecords(2)
	duplicate.enter("title", "Third").save()
	for i, title := range []string{"First", "Second", "Third"} {
		d.expectStored(int64(i+1), dc.Title, title)
	}
	if got := d.stored(3).Record.Profile; got != "dri-simple" {
		t.Errorf("the profile became %s", got)
	}
}

func TestDownloadSavesFirstAndMatchesThePreview(t *testing.T) {
	d := newDesk(t)
	form := d.editForm(d.file(readyRecordWith())).enter("created", "ca 1935").enter("description", "R&D <b>\r\n\r\n\"Two\"")
	preview := form.pause().Doc.Find("#preview").Text()
	path, refreshes := strings.CutPrefix(form.press("download:dri").Header.Get("Refresh"), "0; url=")
	file := d.Get(path)
	if !refreshes || file.Body != preview || file.Header.Get("Content-Disposition") != "attachment; filename=record-1.xml" {
		t.Errorf("%q gives %v\n%s\nbut the preview is\n%s", path, file.Header, file.Body, preview)
	}
}

func TestRefusedDownloadSaysWhatIsMissingAndCanBeForced(t *testing.T) {
	d := newDesk(t)
	refusal := d.newForm().enter("title", "Only a title").press("download:dri").expect(http.StatusUnprocessableEntity, "Rights: say who")
	for _, path := range []string{refusal.Doc.Find(`a[href$="?force=1"]`).AttrOr("href", ""), "/records/1/export/json"} {
		if file := d.Get(path); file.Header.Get("Content-Disposition") == "" || !strings.Contains(file.Body, "Only a title") {
			t.Errorf("%s: status %d: %s", path, file.Status, file.Body)
		}
	}
}
