package web_test

import (
	"fmt"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"claru/internal/dc"
	"claru/internal/testkit/site"
	"claru/store"
)

const boatList = "\uFEFFTitle,Subject,Crate mark,Coverage\nTurf boats,Boats; Turf,S4,start=2011; end=2011\nNets,Fishing,S5,\n"

func (d desk) preview(name, content string) site.Response {
	d.t.Helper()
	page := d.PostFile("/import", "file", name, []byte(content))
	expectAnswer(d.t, page, http.StatusOK, "Check before importing")
	return page
}

// awaitImport waits for the job that a press of Import led to.
func (d desk) awaitImport(page site.Response) store.Job {
	d.t.Helper()
	var id int64
	if _, err := fmt.Sscanf(page.Path, "/jobs/%d", &id); err != nil {
		d.t.Fatalf("%s is not a job: %s", page.Path, page.Text("main"))
	}
	d.jobResult(page)
	job, err := d.site.Catalog.Jobs.Job(d.t.Context(), id)
	if err != nil || job.State != store.Finished {
		d.t.Fatalf("the job is %+v, %v", job, err)
	}
	return job
}

func (d desk) expectPassages(page site.Response, selector string, passages ...string) {
	d.t.Helper()
	for _, passage := range passages {
		if text := page.Text(selector); !strings.Contains(text, passage) {
			d.t.Errorf("want %q in %s, which has: %.600s", passage, selector, text)
		}
	}
}

func TestSpreadsheetIsPreviewedCorrectedImportedAndUndone(t *testing.T) {
	d := newDesk(t)
	page := d.preview("list.csv", boatList)
	d.expectPassages(page, "#summary", "2 new records would be added.", "0 are ready. 2 are not ready", "1 column is not matched")
	d.expectPassages(page, "#remarks", "the column “Crate mark” is not matched")
	d.expectPassages(page, "#first", "Turf boats", "Boats; Turf")
	if offers := page.Doc.Find("#lists [name=split]"); offers.Length() != 1 || offers.AttrOr("value", "") != "dc:subject" {
		t.Errorf("the lists on offer are: %s", page.Text("#lists"))
	}
	page = d.Submit(page, "Update the preview", url.Values{
		"column:crate mark": {"dc:identifier"}, "split": {"dc:subject", "dc:coverage"}, "collection": {"Quays"},
	})
	d.expectPassages(page, "#remarks", "Nothing would be left out.")
	d.expectRecords(0)

	job := d.awaitImport(d.Submit(d.Get(page.Path), "Import", nil))
	d.expectStored(1, dc.Subject, "Boats", "Turf")
	d.expectStored(1, dc.Coverage, "start=2011; end=2011")
	d.expectStored(2, dc.Identifier, "S5")
	if saved := d.stored(2); saved.Record.Collection != "Quays" || saved.Record.Published || saved.Author != "Nóra" || job.Done != 2 {
		t.Errorf("the job is %+v, and its last record %+v", job, saved)
	}
	if left, _ := filepath.Glob(filepath.Join(d.site.Dir, "uploads/*/*/files")); len(left) > 0 {
		t.Errorf("the upload is still in %s", left)
	}

	again := d.preview("copy.csv", boatList)
	d.expectPassages(again, "#summary", "There is nothing to add or change.", "2 records have been imported before")
	d.expectPassages(d.Submit(again, "Update the preview", url.Values{"again": {"on"}}), "#summary", "2 new records")

	d.awaitImport(d.Post(fmt.Sprintf("/jobs/%d/undo", job.ID), nil))
	d.expectRecords(0)
	d.expectPassages(d.preview("copy.csv", boatList), "#summary", "2 new records")
}

func TestMappingOutlastsOtherChoicesAndIsRemembered(t *testing.T) {
	d := newDesk(t)
	mapping := url.Values{
		"column:a": {"dc:title"}, "column:b": {"dc:subject"}, "column:b#2": {"ignored"}, "column:c \"x\"": {"local:c-x"}, "column:d": {"dcterms:created"},
	}
	expectMapping := func(page site.Response) {
		t.Helper()
		for name, want := range mapping {
			if got := page.Fields("#import").Get(name); got != want[0] {
				t.Errorf("%s goes into %q, want %q", name, got, want[0])
			}
		}
	}
	page := d.preview("list.csv", "A,B,B,\"C\n\"\"x\"\"\",D\nNets,x|y,z,w,1950\n")
	d.expectPassages(page, ".alert", "no column heading was recognised")
	page = d.Submit(page, "Update the preview", mapping)
	page = d.Submit(page, "Update the preview", url.Values{"separator": {"|"}, "profile": {"western-states"}})
	expectMapping(page)
	page = d.Submit(page, "Update the preview", url.Values{"split": {"dc:subject"}})
	d.awaitImport(d.Submit(page, "Import", nil))
	d.expectStored(1, dc.Subject, "x", "y")
	expectMapping(d.colleague("Peig").preview("next.csv", "d;a;b;b;\"c \"\"x\"\"\"\n1960;Oars;s;t;u\n"))
}

func TestAColumnOfNamesCanBeGivenARole(t *testing.T) {
	d := newDesk(t)
	page := d.preview("list.csv", "Title,Photographer,Cut by\nNets,A,B\n")
	for column, option := range map[string]string{"photographer": `[value="marcrel:pht"][selected]`, "cut by": `[value="marcrel:egr"]`} {
		if found := page.Doc.Find(`[name="column:` + column + `"] ` + option).Length(); found != 1 {
			t.Errorf("%s has %s %d times", column, option, found)
		}
	}
}

func TestFilesChosenToBeAttachedAreNeverReadForRecords(t *testing.T) {
	d := newDesk(t)
	expectAnswer(t, d.PostFile("/import", "scans", "list.csv", []byte(boatList)), http.StatusUnprocessableEntity, "no file of records")
}

func TestUploadOutlastsASignInAndBelongsToItsSender(t *testing.T) {
	d := newDesk(t)
	page := d.preview("list.csv", boatList)
	peig := d.colleague("Peig")
	expectAnswer(t, peig.Get(page.Path), http.StatusNotFound, "no longer here")
	expectAnswer(t, peig.Submit(page, "Import", nil), http.StatusNotFound, "no longer here")

	d.site.Restart()
	d.site.ExpireSignIns()
	expectAnswer(t, d.Submit(page, "Import", nil), http.StatusUnauthorized, "Sign in")
	d.Client = d.site.SignIn("Nóra", store.Admin)
	if link := d.Get("/import").Doc.Find("main a[href*=uploads]"); link.AttrOr("href", "") != page.Path {
		t.Errorf("the waiting upload is offered as %q", link.Text())
	}
	expectAnswer(t, d.Submit(d.Get(page.Path), "Discard this upload", nil), http.StatusOK, "was discarded")
	if left, err := os.ReadDir(filepath.Join(d.site.Dir, "uploads/1")); len(left) > 0 || err != nil {
		t.Errorf("%v is left, %v", left, err)
	}
	d.expectRecords(0)
}

func TestClicksAndUploadsAtOnceImportOnce(t *testing.T) {
	d := newDesk(t)
	first, second := d.preview("list.csv", boatList), d.preview("copy.csv", boatList)
	var clicks sync.WaitGroup
	for _, page := range []site.Response{first, first, first, second} {
		clicks.Go(func() {
			// Whichever upload comes second may find the records there already, and go back to its preview.
			if answer := d.Submit(page, "Import", nil); answer.Path != page.Path {
				d.awaitImport(answer)
			}
		})
	}
	clicks.Wait()
	d.expectRecords(2)
}

func TestPastedPageOpensInTheForm(t *testing.T) {
	d := newDesk(t)
	paste := func(source string) site.Response {
		return d.Submit(d.Get("/import"), "Read the pasted text", url.Values{"source": {source}})
	}
	for i, source := range []string{
		`<meta name="DC.Title" content="Báid mhóna">`,
		`<!DOCTYPE html><html><head><meta charset="iso-8859-1"><meta name="DC.Title" content="Báid mhóna"></head></html>`,
	} {
		d.tabOf(paste(source)).expect(http.StatusOK, "Opened the pasted text").save()
		d.expectStored(int64(i+1), dc.Title, "Báid mhóna")
	}
	const plain = "<html><title>Boats</title></html>"
	refusal := paste(plain)
	expectAnswer(t, refusal, http.StatusUnprocessableEntity, "no Dublin Core meta tags")
	if got := refusal.Text("textarea"); got != plain {
		t.Errorf("the box now holds %q", got)
	}
}

func TestOwnRecordIsPreviewedAsAnEdit(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	exported := d.Get("/records/1/export/json").Body
	d.expectPassages(d.preview("1.json", exported), "#summary", "needs no change")
	page := d.preview("1.json", strings.Replace(exported, "Three boats.", "Four <boats>.", 1))
	d.expectPassages(page, "#edits", "Description", "Three boats.", "Four <boats>.")
	d.awaitImport(d.Submit(page, "Import", nil))
	d.expectStored(1, dc.Description, "Four <boats>.")
	d.expectRecords(1)
}

func TestThePreviewNotesRecordsThatAreAlike(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Quay", "dc:identifier", "GCA/P/1"))
	page := d.preview("list.csv", "Title,Identifier\nThe quay,gca-p-1\nNets,P/2\nNets,P/2\nPier,P/3\nBoats,P/3\nMill,P/4\n")
	d.expectPassages(page, "#summary", "6 new records would be added.", "Read 3 notes")
	d.expectPassages(page, "#remarks", "Record 1 in the catalogue already has the identifier “gca-p-1”",
		"This repeats an earlier record", "also has the identifier “P/3”")
}

func TestTheSummaryCountsEveryColumnThatIsLeftOut(t *testing.T) {
	d := newDesk(t)
	page := d.preview("list.csv", "Title,Crate mark,CONTENTdm file name,CONTENTdm file path\nQuay,S5,1.jp2,/quays/1.jp2\n")
	d.expectPassages(page, "#summary", "1 column is not matched", "2 columns are set aside")
}

func TestWhatEADAttributesLoseIsNoted(t *testing.T) {
	d := newDesk(t)
	page := d.preview("aid.xml", `<ead><archdesc level="fonds"><did><unittitle>Papers</unittitle></did>
		<controlaccess><persname authfilenumber="n79021164">Blake, Ann</persname></controlaccess>
		<dsc><c level="otherlevel" otherlevel="bundle"><did><unittitle>Deeds</unittitle></did></c></dsc></archdesc></ead>`)
	d.expectPassages(page, "#remarks", "“n79021164” of persname is not a URI", "the level “bundle” is not known")
}
