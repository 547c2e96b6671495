package web_test

import (
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/testkit/reference"
	"claru/internal/testkit/site"
	"claru/internal/testkit/wait"
	"claru/store"
)

const (
	depositsPath = "/collections/1/deposits"
	makeDeposit  = "Make a deposit"
)

func inCollection(name string, record dc.Record, files ...dc.File) dc.Record {
	record.Collection, record.Files = name, files
	return record
}

// expectStates takes the states of a collection's records in order of number, as in "1 new, 2 held".
func (d desk) expectStates(collection int64, want string) {
	d.t.Helper()
	survey, err := d.site.Catalog.Deposits.Survey(d.t.Context(), collection)
	d.succeed(err)
	var states []string
	for _, standing := range survey.Standings {
		states = append(states, fmt.Sprint(standing.Record, " ", standing.State))
	}
	if got := strings.Join(states, ", "); got != want {
		d.t.Errorf("collection %d has %q, want %q", collection, got, want)
	}
}

// deposit returns the zip of a new deposit of the first collection.
func (d desk) deposit() string {
	d.t.Helper()
	made := d.Submit(d.Get(depositsPath), makeDeposit, nil)
	expectAnswer(d.t, made, http.StatusOK, "What to do in DRI")
	return d.Get(made.Path + "/file").Body
}

func expectMembers(t *testing.T, files map[string]string, want ...string) {
	t.Helper()
	if diff := cmp.Diff(want, slices.Sorted(maps.Keys(files))); diff != "" {
		t.Errorf("the zip (-want +got):\n%s", diff)
	}
}

func TestADepositHoldsBatchesCollectionsAndCorrectionsApart(t *testing.T) {
	d := newDesk(t)
	master := d.storedFile("master.tif", "image/tiff", []byte("master"), false).Marked(false, true)
	d.file(inCollection("Quays", readyRecordWith(), d.storedFile("Mrs Lee.jpg", "image/jpeg", []byte("copy"), false), master))
	description := inCollection("Quays", readyRecordWith())
	description.Values[4].Text = "Collection"
	arrangement := d.site.Catalog.Store.Arrangement()
	d.succeed(arrangement.Place(t.Context(), 1, store.Placing{Record: d.file(description)}))
	d.file(inCollection("Boats", readyRecordWith()))
	d.succeed(arrangement.Place(t.Context(), 2, store.Placing{ParentID: 1}))
	d.file(inCollection("Boats", recordWith("dc:title", "Unfinished")))
	d.file(inCollection("Elsewhere", readyRecordWith()))

	d.expectPassages(d.Get(depositsPath), "#undescribed", "Boats")
	d.expectPassages(d.Get(depositsPath+"?state=held"), "#standings", "Unfinished", "not ready for DRI", "Rights")
	first := unzipped(t, d.deposit())
	expectMembers(t, first, "batch2/metadata/record000003.xml", "collections/record000002.xml", "data/record000001.jpg",
		"metadata/record000001.xml", "preservation/record000001.tif", "steps.txt")
	if steps := first["steps.txt"]; !strings.Contains(steps, "no collection record for “Boats”") || strings.Contains(steps, "Mrs Lee") {
		t.Errorf("the steps are\n%s", steps)
	}

	d.amend(1, adding(dc.Value{Term: dc.Subject, Text: "Turf"}))
	d.amend(3, func(r *dc.Record) { r.Values[0].Text = "Hookers" })
	d.file(inCollection("Quays", readyRecordWith()))
	page := d.Get(depositsPath)
	d.expectPassages(page, "#summary", "3 sent on ", "; 2 changed since; 1 new; 1 held back")
	d.expectPassages(page, "#standings .removed", "Turf boats")
	d.expectPassages(page, "#standings > li:last-child", "Hookers", "mints a new DOI")
	second := unzipped(t, d.deposit())
	expectMembers(t, second, "corrections/record000001.xml", "corrections/record000003.xml", "metadata/record000006.xml", "steps.txt")
	if warnings := strings.Count(second["steps.txt"], "mints a new DOI"); warnings != 1 {
		t.Errorf("%d corrections mint a DOI, want 1", warnings)
	}
	d.expectStates(1, "1 sent, 2 sent, 3 sent, 4 held, 6 sent")
	d.expectStates(2, "3 sent, 4 held")

	var paths []string
	maps.Copy(first, second)
	for name, content := range first {
		if strings.HasSuffix(name, ".xml") {
			paths = append(paths, writeDownload(t, filepath.Join(t.TempDir(), filepath.Base(name)), content))
		}
	}
	if report, accepted := reference.CheckDRI(t, true, paths...); !accepted {
		t.Error(report)
	}
}

func TestARecordHasChangedOnlyIfDRIWouldGetSomethingElse(t *testing.T) {
	d := newDesk(t)
	front, back := d.storedFile("a.jpg", "image/jpeg", []byte("a"), false), d.storedFile("b.jpg", "image/jpeg", []byte("b"), false)
	original := inCollection("Quays", readyRecordWith("dcterms:temporal", "ca 1935"), front, back)
	d.file(original)
	d.deposit()
	for _, c := range []struct {
		want   string
		change func(*dc.Record)
	}{
		{"sent", func(*dc.Record) {}},
		{"sent", adding(dc.Value{Term: dc.Source, Text: "Mrs Lee", Private: true})},
		{"sent", func(r *dc.Record) { r.Files[0].Transcript.Text = "Dear Sir" }},
		{"sent", func(r *dc.Record) { r.Files[0].Name, r.Files[0].Public, r.Published = "front.jpg", true, true }},
		{"changed", adding(dc.Value{Term: dc.Subject, Text: "Turf"})},
		{"changed", func(r *dc.Record) { r.Files[0].PreservationOnly = true }},
		{"changed", func(r *dc.Record) { slices.Reverse(r.Files) }},
		{"changed", func(r *dc.Record) { r.Files = nil }},
		{"held", func(r *dc.Record) { r.Values = r.Values[1:] }},
		{"held", func(r *dc.Record) { r.Files[0].SHA256 = checksumOf([]byte("lost")) }},
		{"withdrawn", adding(dc.Value{Term: "dcterms:accessRights", Text: "Closed", Private: true})},
		{"withdrawn", func(r *dc.Record) { r.Collection = "Elsewhere" }},
	} {
		d.amend(1, c.change)
		d.expectStates(1, "1 "+c.want)
		expectAnswer(t, d.Get(depositsPath), http.StatusOK, "Record 1")
		d.amend(1, func(r *dc.Record) { *r = original.Clone(); r.Number = 1 })
		d.expectStates(1, "1 sent")
	}
	_, err := d.site.Catalog.Setup.ChangeSettings(t.Context(), "", func(s *engine.Settings) { s.WidenYears = 2 })
	d.succeed(err)
	d.expectPassages(d.Get(depositsPath), "#standings .added", "1933")
}

func TestARestrictedRecordGoesOnlyOnceItIsConfirmed(t *testing.T) {
	d := newDesk(t)
	nextDay := d.stopClock()
	d.file(inCollection("Quays", readyRecordWith("dcterms:accessRights", "Closed until 2040")))
	d.file(inCollection("Quays", readyRecordWith("dcterms:available", "2030-01-02")))
	held := d.Get(depositsPath)
	d.expectPassages(held, "#standings", "Closed until 2040", "embargo until 2030-01-02")
	d.Submit(held, "Confirm record 1 for DRI", nil)
	if steps := unzipped(t, d.deposit())["steps.txt"]; !strings.Contains(steps, "is restricted") {
		t.Errorf("the steps are\n%s", steps)
	}
	d.amend(1, adding(dc.Value{Term: dc.Subject, Text: "Turf"}))
	d.expectStates(1, "1 changed, 2 held")
	nextDay()
	d.expectStates(1, "1 changed, 2 new")
	d.amend(1, func(r *dc.Record) { r.Values[6].Text = "Closed until 2090" })
	expectAnswer(t, d.Submit(held, "Confirm record 1 for DRI", nil), http.StatusConflict, "nothing was done")
	d.expectStates(1, "1 withdrawn, 2 new")
}

func TestMakingADepositDoesWhatThePageShowedOnce(t *testing.T) {
	d := newDesk(t)
	d.file(inCollection("Quays", readyRecordWith()))
	outdated := d.Get(depositsPath)
	d.amend(1, adding(dc.Value{Term: dc.Subject, Text: "Turf"}))
	page := d.Submit(outdated, makeDeposit, nil)
	expectAnswer(t, page, http.StatusConflict, "nothing was done")
	otherTab := d.Get(depositsPath)
	for range 2 {
		if made := d.Submit(page, makeDeposit, nil); made.Path != "/deposits/1" {
			t.Errorf("the form led to %s", made.Path)
		}
	}
	expectAnswer(t, d.Submit(otherTab, makeDeposit, nil), http.StatusConflict, "nothing was done")
}

func TestStrikingOutPutsRecordsBackAsTheyStood(t *testing.T) {
	d := newDesk(t)
	d.file(inCollection("Quays", readyRecordWith()))
	d.deposit()
	d.amend(1, adding(dc.Value{Term: dc.Subject, Text: "Turf"}))
	d.deposit()
	strike := func(path string) site.Response { return d.Submit(d.Get(path), "Strike it out", nil) }
	expectAnswer(t, strike("/deposits/1"), http.StatusConflict, "corrections to its records")
	expectAnswer(t, strike("/deposits/2"), http.StatusOK, "Struck out by Nóra")
	d.expectStates(1, "1 changed")
	strike("/deposits/1")
	d.expectStates(1, "1 new")
}

func TestADepositOutlastsItsRecords(t *testing.T) {
	d := newDesk(t)
	d.stopClock()
	catalogue := d.site.Catalog.Store
	d.file(inCollection("Quays", readyRecordWith(), d.storedFile("a.jpg", "image/jpeg", []byte("a"), false)))
	sent := d.deposit()
	d.Post("/records/1/delete", nil)
	_, err := catalogue.EmptyBin(t.Context(), catalogue.Now())
	d.succeed(err)
	for year := range 2 {
		catalogue.Now = func() time.Time { return time.Date(2031+year, 1, 1, 0, 0, 0, 0, time.UTC) }
		d.succeed(catalogue.SweepFiles(t.Context()))
	}
	d.expectPassages(d.Get(depositsPath), "#standings", "Turf boats", "put in the bin")
	if d.Get("/deposits/1/file").Body != sent {
		t.Error("the deposit is not what it was")
	}
}

func TestACorrectionSentDirectlyLeavesItsFilesToSend(t *testing.T) {
	d := newDesk(t)
	d.file(inCollection("Quays", readyRecordWith()))
	d.file(inCollection("Quays", readyRecordWith()))
	d.deposit()
	d.amend(1, adding(dc.Value{Term: dc.Subject, Text: "Turf"}))
	d.amend(2, func(r *dc.Record) { r.Files = []dc.File{d.storedFile("a.jpg", "image/jpeg", []byte("a"), false)} })
	corrections, err := d.site.Catalog.Deposits.Corrections(t.Context(), 1)
	d.succeed(err)
	for _, correction := range corrections {
		d.succeed(d.site.Catalog.Deposits.NoteSent(t.Context(), correction))
	}
	d.expectStates(1, "1 sent, 2 changed")
	expectMembers(t, unzipped(t, d.deposit()), "corrections/record000002.xml", "corrections/record000002/data/record000002.jpg", "steps.txt")
}

func TestAJobChecksManyRecordsForTheDepositsPage(t *testing.T) {
	d := newDesk(t)
	record := inCollection("Quays", readyRecordWith())
	change := store.Change{Record: record, Summary: d.site.Catalog.Engine().Summarise(record), Action: store.Imported}
	_, err := d.site.Catalog.Store.Save(t.Context(), slices.Repeat([]store.Change{change}, 501)...)
	d.succeed(err)
	d.expectPassages(d.Get(depositsPath), "#checking", "are being compared")
	wait.Until(t, "the checks", func() bool { return d.Get(depositsPath).Text("#summary") == "501 new" })
	if files := unzipped(t, d.deposit()); len(files) != 502 {
		t.Errorf("the zip has %d files", len(files))
	}
}

func TestAFileForPreservationOnlyIsNeverPublic(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	d.attachNotes(d.editForm(1), "master.txt", "Dear Sir", false).save()
	mine, theirs := d.editForm(1), d.colleague("Colm").editForm(1)
	if mine.Doc.Find("#preservation[open]").Length() > 0 {
		t.Error("the mark is in sight before it is wanted")
	}
	key := mine.Doc.Find("#files li").AttrOr("data-key", "")
	maps.Copy(theirs.typed, url.Values{"file-preservation": {key}})
	theirs.save()
	mine.typed.Set("file-public", key)
	mine.enter("title", "Hookers").save()
	if file := d.stored(1).Record.Files[0]; file.Public || !file.PreservationOnly {
		t.Errorf("the merge gave %+v", file)
	}
	d.expectPassages(d.Get("/records/1/history"), "main", "Which files are for preservation only was changed")
	edited := strings.Replace(d.Get("/records/1/export/json").Body, `"preservationOnly"`, `"public": true, "preservationOnly"`, 1)
	if file := d.read(edited).Files[0]; file.Public || !file.PreservationOnly {
		t.Errorf("JSON gave %+v", file)
	}
	if batch := unzipped(t, d.Get("/export/dri-batch").Body); batch["preservation/record000001.txt"] != "Dear Sir" {
		t.Errorf("the batch holds %q", slices.Collect(maps.Keys(batch)))
	}
}

func TestADepositWaitsForApproval(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Quays", "")
	volunteer := desk{d.site.SignIn("Úna", store.Volunteer), t, d.site}
	volunteer.tabOf(volunteer.Get("/records/new?collection=Quays")).enter("title", "Old pier").press("save")
	d.expectStates(1, "1 held")
	d.expectPassages(d.Get(depositsPath), "#standings", "Old pier", "waiting to be approved")
}

func TestUndoingAnImportKeepsWhatWasSentToDRIInSight(t *testing.T) {
	d := newDesk(t)
	const list = "Title,Creator,Date created,Description,Rights,Type\nQuay,Ann Blake,1935,A quay.,Public domain,Text\nUnfinished,,,,,\n"
	preview := d.Submit(d.preview("list.csv", list), "Update the preview", url.Values{"collection": {"Quays"}})
	imported := d.awaitImport(d.Submit(preview, "Import", nil))
	d.deposit()
	d.expectStates(1, "1 sent, 2 held")

	undone := d.jobResult(d.Submit(d.Get(fmt.Sprint("/jobs/", imported.ID)), "Undo all of this", nil))
	d.expectPassages(undone, "main", "One record was left alone", "It has been sent to DRI.")
	d.expectStates(1, "1 sent")
	d.jobResult(d.Submit(undone, "Undo what was sent to DRI too", nil))
	d.expectStates(1, "1 withdrawn")

	refused := d.Submit(d.Get("/collections/1/remove"), "Remove the collection", nil)
	expectAnswer(t, refused, http.StatusConflict, "what DRI has been sent")
	d.expectStates(1, "1 withdrawn")
}

func TestTheDepositsPageLeadsToRecordsWithSomethingToCheck(t *testing.T) {
	d := newDesk(t)
	d.file(inCollection("Quays", readyRecordWith("dcterms:issued", "ca. after 1700")))
	d.file(inCollection("Quays", recordWith("dc:title", "Unfinished")))
	d.file(inCollection("Elsewhere", readyRecordWith("dcterms:issued", "ca. after 1700")))
	page := d.Get(depositsPath)
	d.expectPassages(page, "#to-check", "1 record here is ready")
	listed := d.Get(page.Doc.Find("#to-check a").AttrOr("href", "")).Text("main")
	if !strings.Contains(listed, "Turf boats") || strings.Contains(listed, "Unfinished") {
		t.Errorf("the link leads to %s", listed)
	}
}
