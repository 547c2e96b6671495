package web_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/testkit/scan"
)

func linkedGalway() dc.Record {
	record := recordWith("dc:title", "Quay", "dcterms:spatial", "Galway")
	record.Values[1].URI, record.Values[1].Scheme = "https://example.org/galway", "TGN"
	return record
}

func (d desk) expectLastValue(number int64, want dc.Value) {
	d.t.Helper()
	values := d.stored(number).Record.Values
	if diff := cmp.Diff(want, values[len(values)-1]); diff != "" {
		d.t.Errorf("record %d (-want +got):\n%s", number, diff)
	}
}

func TestAnAddressGoesWithItsText(t *testing.T) {
	d := newDesk(t)
	galway := linkedGalway().Values[1]
	retyped := func(text string) *tab { return d.editForm(d.file(linkedGalway())).enter("spatial", text) }

	retyped("Cork").save().expect(http.StatusOK, "the address that went with “Galway” was taken off")
	d.expectLastValue(1, dc.Value{Term: galway.Term, Text: "Cork"})

	retyped("Gaillimh").press("add:creator").press("Undo: put the address back: Place").save()
	d.expectLastValue(2, dc.Value{Term: galway.Term, Text: "Gaillimh", Scheme: galway.Scheme, URI: galway.URI})

	retyped("galway.").save()
	d.expectLastValue(3, dc.Value{Term: galway.Term, Text: "galway.", Scheme: galway.Scheme, URI: galway.URI})

	retyped("Cork").set("spatial", 1, "uri", "https://example.org/cork").save()
	d.expectLastValue(4, dc.Value{Term: galway.Term, Text: "Cork", Scheme: galway.Scheme, URI: "https://example.org/cork"})

	d.tabOf(d.Get("/records/new?pin=spatial&after=4")).enter("spatial", "Sligo").save()
	d.expectLastValue(5, dc.Value{Term: galway.Term, Text: "Sligo"})
}

func TestWhatWasReadFromAFileStaysWithIt(t *testing.T) {
	for _, id := range []string{"western-states", "curatend"} {
		t.Run(id, func(t *testing.T) {
			d := newDesk(t)
			form := d.tabOf(d.Get("/records/new?profile="+id)).enter("title", "Letter")
			form = d.attachNotes(form, "letter.txt", strings.Repeat("Dear Sir ", 137), false)
			expectNoTrace := func(where string, f *tab) {
				if typed := f.typed.Encode(); strings.Contains(typed, "1%2C233") || strings.Contains(typed, "SHA-256") {
					t.Errorf("%s has the file's size or checksum: %s", where, typed)
				}
			}
			form.typed["pin"] = form.Doc.Find("[name=pin]").Map(func(_ int, pin *goquery.Selection) string { return pin.AttrOr("value", "") })
			expectNoTrace("the next of the run", form.press("save-and-add").expectRows("title", "Letter"))
			if stored := fmt.Sprint(d.stored(1).Record.Values); !strings.Contains(stored, "1,233") {
				t.Fatalf("the record has no size: %s", stored)
			}

			moved := d.tabOf(d.editForm(1).send("/records", "profile:dri-simple:confirmed"))
			expectNoTrace("the duplicate", moved.press("Save and duplicate").expectRows("title", "Letter"))
		})
	}
}

func TestRemovingAFileTakesItsValuesAndUndoReturnsThem(t *testing.T) {
	d := newDesk(t)
	form := d.attachNotes(d.newForm().enter("title", "Letters"), "first.png", string(scan.PNG(8, 8)), false)
	form = d.attachNotes(form, "second.png", string(scan.PNG(9, 9)), false).save()
	first, second := form.Doc.Find("#files li").First().AttrOr("data-key", ""), form.Doc.Find("#files li").Last().AttrOr("data-key", "")

	form = form.press("file-remove:"+first).expectRows("extent", "9 x 9 pixels").expectRows("format", "image/png")
	form = form.press("file-undo:"+first).expectRows("extent", "8 x 8 pixels", "9 x 9 pixels")
	form.enter("extent", "One page").press("file-remove:" + first).press("file-remove:" + second).save()
	d.expectStored(1, "dcterms:extent", "One page")
	d.expectStored(1, dc.Format)
}
