package web_test

import (
	"net/http"
	"slices"
	"testing"

	"github.com/PuerkitoBio/goquery"
)

func TestValuesOutsideTheProfileAreNamedInWords(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dcterms:medium", "Glass", "dcterms:medium", "Silver", "dcterms:tableOfContents", "1. Boats",
		"ws:holdingInstitution", "Town Museum", "local:shelf-mark", "B/12", "x:odd", "?"))
	texts := func(found *goquery.Selection) []string {
		return slices.Compact(found.Map(func(_ int, s *goquery.Selection) string { return s.Text() }))
	}
	want := []string{"Medium", "Table of contents", "Holding institution", "Shelf mark", "x:odd"}
	if got := texts(d.Get("/records/1").Doc.Find(".values dt, .values .remark")); !slices.Equal(got, want) {
		t.Errorf("the record's page has %q", got)
	}
	if got := texts(d.editForm(1).Doc.Find(".term")); !slices.Equal(got, want) {
		t.Errorf("the form has %q", got)
	}
	d.editForm(1).expect(http.StatusOK, "has no place for Shelf mark.")
}

func TestGoingOnToTheNextRecordSaysWhatTheLastStillNeeds(t *testing.T) {
	d := newDesk(t)
	f := d.newForm().enter("title", "Báid").enter("creator", "Unknown").enter("created", "1935").enter("type", "StillImage")
	f.press("Save and add another").expect(http.StatusOK, "Saved as record 1, which still needs: Description, Rights.")
	d.file(readyRecordWith())
	d.editForm(2).press("Save and add another").expect(http.StatusOK, "Saved as record 2.")
}

func TestNotKnownIsSaidOnce(t *testing.T) {
	d := newDesk(t)
	d.newForm().press("Not known: Creator").press("Not known: Creator").expectRows("creator", "Unknown")
}
