package web_test

import (
	"net/http"
	"net/url"
	"path"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/route"
	"claru/internal/testkit/site"
)

func TestAChangedChoiceIsPreviewedBeforeItIsImported(t *testing.T) {
	d := newDesk(t)
	var page site.Response
	for name, value := range map[string]string{
		"column:subject": "dc:description", "column:crate mark": "dc:identifier", "profile": "western-states",
		"collection": "Quays", "publish": "on", "split": "dc:subject", "separator": "|", "again": "on",
	} {
		page = d.Submit(d.preview("list.csv", boatList), "Import", url.Values{name: {value}})
		expectAnswer(t, page, http.StatusOK, "the choices are not those that the preview showed")
		if kept := page.Fields("#import").Get(name); kept != value {
			t.Errorf("%s is now %q, want %q", name, kept, value)
		}
	}
	d.expectRecords(0)
	d.awaitImport(d.Submit(page, "Import", nil))
	d.expectRecords(2)
}

func TestEachTabImportsWhatItShowed(t *testing.T) {
	d := newDesk(t)
	first := d.preview("list.csv", boatList)
	d.Submit(d.Get(first.Path), "Update the preview", url.Values{"column:subject": {"dc:description"}})
	d.awaitImport(d.Submit(first, "Import", nil))
	d.expectStored(2, dc.Subject, "Fishing")
}

func TestAnImportIsPreviewedAgainIfTheCatalogueChangesItsEffect(t *testing.T) {
	d := newDesk(t)
	page := d.preview("list.csv", boatList)
	d.awaitImport(d.Submit(d.preview("part.csv", "Title,Subject\nNets,Fishing\n"), "Import", nil))
	page = d.Submit(page, "Import", nil)
	expectAnswer(t, page, http.StatusOK, "the catalogue has changed since the preview")
	d.expectPassages(page, "#summary", "1 new record")

	d.file(readyRecordWith())
	d.awaitImport(d.Submit(page, "Import", nil))
	d.expectRecords(3)

	edited := d.preview("2.json", strings.Replace(d.Get("/records/2/export/json").Body, "Three boats.", "Four boats.", 1))
	d.editForm(2).enter("description", "Five boats.").save()
	expectAnswer(t, d.Submit(edited, "Import", nil), http.StatusOK, "the catalogue has changed since the preview")
	d.expectStored(2, dc.Description, "Five boats.")
}

func TestAProgramStartsAnImportWithItsOwnChoices(t *testing.T) {
	d := newDesk(t)
	page := d.preview("list.csv", boatList)
	d.awaitImport(d.Post(route.StartImport.Path(path.Base(page.Path)), url.Values{"column:crate mark": {"dc:identifier"}}))
	d.expectStored(2, dc.Identifier, "S5")
}

func TestAnImportFollowsARenamedCollection(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Third", "")
	page := d.Submit(d.preview("list.csv", boatList), "Update the preview", url.Values{"collection": {"third"}})
	named := d.preview("named.csv", "Title,Clárú collection\nOars,Third\n")
	d.renameFirstCollection("Fourth")
	d.addCollection("Third", "")
	d.awaitImport(d.Submit(page, "Import", nil))
	d.expectIn(1, "Fourth")
	expectAnswer(t, d.Submit(named, "Import", nil), http.StatusOK, "the catalogue has changed since the preview")
}
