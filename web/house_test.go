package web_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/route"
)

func housedRecord() dc.Record {
	return readyRecordWith(string(dc.AccessionNumber), "2024.17", string(dc.Shelf), "Bay 12", string(dc.StaffNote), "Lent by Bríd")
}

func TestEveryFormOffersTheHouseFields(t *testing.T) {
	d := newDesk(t)
	d.uploadProfileText(`{id: store, name: Store, fields: [{id: title, term: "dc:title", label: Title},
		{id: shelf, term: "house:shelf", refines: "dc:source", label: Shelf}]}`)
	for i, id := range []string{"dri-qualified", "curatend-book", "store"} {
		f := d.newFormIn(id).expectRows("house_shelf")
		f.press("add:house_shelf").enter("house_shelf", "Bay 12").save().expectRows("house_shelf", "Bay 12")
		d.expectStored(int64(i+1), dc.Shelf, "Bay 12")
	}
	f := d.editForm(3)
	f.add("shelf", "The reading room")
	f.save()
	if file := d.Get("/records/3/export/oai_dc").Body; !strings.Contains(file, "The reading room") || strings.Contains(file, "Bay 12") {
		t.Errorf("the profile's own shelf is shared and the house's is not, but the file is %s", file)
	}
}

func TestHouseFieldsStayAtHomeWithoutAWord(t *testing.T) {
	d := newDesk(t)
	record := housedRecord()
	record.Published = true
	d.file(record)
	d.editForm(1).moveTo("ipsms").moveTo("dri-qualified").save()
	d.expectStored(1, dc.Shelf, "Bay 12")
	d.expectShared("Turf boats", true)
	for _, secret := range []string{"2024.17", "Bay 12", "Bríd"} {
		d.expectShared(secret, false)
		if page := d.Get("/records/1/export/mods?explain=1"); strings.Contains(page.Body, secret) {
			t.Errorf("the download mentions %q", secret)
		}
	}
	d.file(recordWith("dc:title", "Nets", string(dc.Shelf), "Bay 12"))
	if moved := d.editForm(2).press("profile:dri-simple"); moved.typed.Get("profile") != "dri-simple" {
		t.Errorf("the move asks %q", moved.Text(".move"))
	}
	for _, path := range []string{route.ProfileDCTAP.Path("dri-qualified"), route.ProfileFile.Path("dri-qualified")} {
		if file := d.Get(path); !strings.Contains(file.Body, "dcterms:extent") || strings.Contains(file.Body, dc.HousePrefix) {
			t.Errorf("%s is %.200q", file.Path, file.Body)
		}
	}
}

func TestHouseFieldsAreSearchedTogetherAndAlone(t *testing.T) {
	d := newDesk(t)
	d.file(housedRecord())
	d.file(recordWith("dc:title", "Galway Bay", string(dc.StaffNote), "Was in bay 12"))
	for query, want := range map[string][]string{
		"bay": {"Galway Bay", "Turf boats"}, `shelf:"bay 12"`: {"Turf boats"}, "seilf:ba*": {"Turf boats"}, "note:bay": {"Galway Bay"},
		"accession:2024.17": {"Turf boats"}, "brid": {"Turf boats"}, "bay -shelf:bay": {"Galway Bay"}, "shelf:galway": nil, "shel*": nil,
	} {
		d.expectListed("q="+url.QueryEscape(query), want...)
	}
	d.expectShown(d.Get("/records?q=shelf:bay"), ".snippet", "Shelf: Bay 12")
}

func TestAnAccessionNumberIsNeitherPinnedNorCopied(t *testing.T) {
	d := newDesk(t)
	d.file(housedRecord())
	for _, query := range []string{"from=1", "after=1&pin=house_accession&pin=house_shelf"} {
		d.tabOf(d.Get("/records/new?"+query)).expectRows("house_accession").expectRows("house_shelf", "Bay 12")
	}
}

func TestHouseFieldsAreChangedInBatchesAndSpreadsheets(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	headings := fmt.Sprintf("Accession number {%s},Shelf {%s},Staff note {%s}", dc.AccessionNumber, dc.Shelf, dc.StaffNote)
	expectAnswer(t, d.Get("/batch?do=add"), http.StatusOK, "Staff note")
	if sheet := d.Get("/records/1/export/csv").Body; !strings.Contains(sheet, headings) {
		t.Errorf("the sheet has no columns to fill in: %s", sheet)
	}
	d.applyChange(d.previewChange("/batch?do=add", url.Values{"field": {string(dc.Shelf)}, "text": {"Bay 3"}}))
	d.expectStored(1, dc.Shelf, "Bay 3")
}
