package web_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/site"
)

const quayList = "Title,Rights,Identifier\nOars,,\nNets,Ours,\nSails,,Q-2\n"

// setDefaults gives the first collection default values, from terms and texts in turn.
func (d desk) setDefaults(termsAndTexts ...string) {
	d.t.Helper()
	collections := d.site.Catalog.Collections
	collection, err := collections.ByID(d.t.Context(), 1)
	if err == nil {
		collection.Defaults = recordWith(termsAndTexts...)
		err = collections.Update(d.t.Context(), collection, false)
	}
	if err != nil {
		d.t.Fatal(err)
	}
}

func (d desk) previewCompleted(list string) site.Response {
	d.t.Helper()
	return d.Submit(d.preview("list.csv", list), "Update the preview", url.Values{"collection": {"Quays"}, "defaults": {"on"}, "number": {"on"}})
}

func TestAnImportOffersDefaultsAndNumberingOnlyWhereTheyMatter(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Quays", "Q-{0}")
	d.setDefaults("dc:rights", "Public domain")
	const ticks = "label:has([name=defaults]), label:has([name=number])"
	page := d.preview("list.csv", quayList)
	d.expectShown(page, ticks, "")
	page = d.Submit(page, "Update the preview", url.Values{"collection": {"Quays"}})
	d.expectPassages(page, ticks, "Fill empty fields", "next identifiers")
	d.awaitImport(d.Submit(page, "Import", nil))
	d.expectStored(1, dc.Rights)
	d.expectStored(1, dc.Identifier)
}

func TestAnImportFillsAndNumbersAndIsKnownAgain(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Quays", "Q-{0}")
	d.setDefaults("dc:rights", "Public domain", "dc:subject", "Boats", "dc:subject", "Quays")
	page := d.previewCompleted(quayList)
	d.expectPassages(page, "#summary", "3 records get default values", "2 records get their collection’s next free identifiers")
	d.expectPassages(page, "main", "Q-1", "Q-3")
	d.awaitImport(d.Submit(page, "Import", nil))
	d.expectStored(1, dc.Rights, "Public domain")
	d.expectStored(2, dc.Rights, "Ours")
	d.expectStored(3, dc.Subject, "Boats", "Quays")
	for i, identifier := range []string{"Q-1", "Q-3", "Q-2"} {
		d.expectStored(int64(i+1), dc.Identifier, identifier)
	}

	d.setDefaults("dc:rights", "Other")
	d.expectPassages(d.preview("list.csv", quayList), "#summary", "3 records have been imported before")
	d.awaitImport(d.Submit(d.previewCompleted(quayList+"Ropes,,\n"), "Import", nil))
	d.expectRecords(4)
	d.expectStored(4, dc.Identifier, "Q-4")
}

func TestAnImportKeepsTheIdentifiersOfItsLastRows(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Quays", "Q-{0}")
	d.awaitImport(d.Submit(d.previewCompleted("Title,Identifier\n"+strings.Repeat("Oars,\n", 250)+"Nets,q-1\n"), "Import", nil))
	d.expectStored(1, dc.Identifier, "Q-2")
	d.expectStored(250, dc.Identifier, "Q-251")
}

func TestAnImportIsPreviewedAgainForNewDefaultsButNotForATakenNumber(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Quays", "Q-{0}")
	d.setDefaults("dc:rights", "Public domain")
	page := d.previewCompleted(quayList)
	d.setDefaults("dc:rights", "Other")
	page = d.Submit(page, "Import", nil)
	expectAnswer(t, page, http.StatusOK, "the catalogue has changed since the preview")
	d.file(recordWith("dc:identifier", "Q-1"))
	d.awaitImport(d.Submit(page, "Import", nil))
	d.expectStored(2, dc.Identifier, "Q-3")
	d.expectStored(2, dc.Rights, "Other")
}

func TestAnImportSaysWhatItCannotNumber(t *testing.T) {
	d := newDesk(t)
	d.expectPassages(d.previewCompleted(quayList), "#summary", "2 records stay without an identifier")
}
