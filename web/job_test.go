package web_test

import (
	"io"
	"net/http"
	"net/url"
	"testing"
)

// holdImports takes the turn that imports wait for, as another import would.
func (d desk) holdImports() io.Closer {
	d.t.Helper()
	turn, err := d.site.Catalog.Store.AwaitTurnToImport(d.t.Context())
	if err != nil {
		d.t.Fatal(err)
	}
	d.t.Cleanup(func() { _ = turn.Close() })
	return turn
}

func TestAWaitingImportStopsAndCarriesOn(t *testing.T) {
	d := newDesk(t)
	turn := d.holdImports()
	waiting := d.Submit(d.preview("list.csv", boatList), "Import", nil)

	stopped := d.jobResult(d.Submit(waiting, "Stop", nil))
	d.expectShown(stopped, ".job-state > span", "Stopped 0 of 2")

	turn.Close()
	d.expectShown(d.jobResult(d.Submit(stopped, "Carry on", nil)), ".job-state > span", "Finished 2 of 2")
	d.expectRecords(2)
}

func TestAWaitingImportLetsTheServerStopAndResumesWithIt(t *testing.T) {
	d := newDesk(t)
	turn := d.holdImports()
	waiting := d.Submit(d.preview("list.csv", boatList), "Import", nil)

	d.site.Restart()
	turn.Close()
	d.expectShown(d.jobResult(waiting), ".job-state > span", "Finished 2 of 2")
	d.expectRecords(2)
}

func TestAnUndoThatDidNothingIsOfferedAgain(t *testing.T) {
	d := newDesk(t)
	imported := d.jobResult(d.Submit(d.preview("list.csv", boatList), "Import", nil))
	changed := d.applyChange(d.previewChange("/batch?do=add", url.Values{"field": {"dc:rights"}, "text": {"Public domain"}}))

	d.expectShown(d.jobResult(d.Submit(imported, "Undo all of this", nil)), ".tallies li:last-child", "2 left alone")
	d.jobResult(d.Submit(changed, "Undo all of this", nil))
	d.jobResult(d.Submit(d.Get(imported.Path), "Undo what was left alone", nil))

	d.expectRecords(0)
	d.expectShown(d.Get(imported.Path), ".job-state .badge, .job-undo", "Undone")
}

func TestUndoingSaysThatRecordsAreGone(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dc:title", "Quay"))
	binned := d.applyChange(d.previewChange("/batch?do=bin", nil))
	d.Post("/bin/empty", d.Get("/bin").Fields(`form[action$="/empty"]`))

	undone := d.jobResult(d.Submit(binned, "Undo all of this", nil))
	d.expectShown(undone, ".job-state > span", "Finished 1 of 1")
	d.expectPassages(undone, ".skips tbody", "no longer in the catalogue", "deleted for good")
}

func TestUndoingAnImportRemovesOnlyTheCollectionThatItMade(t *testing.T) {
	d := newDesk(t)
	d.addCollection("Maps", "")
	for _, name := range []string{"Maps", "Quays"} {
		preview := d.Submit(d.preview("list.csv", "Title\nOne of the "+name+"\n"), "Update the preview", url.Values{"collection": {name}})
		imported := d.jobResult(d.Submit(preview, "Import", nil))
		d.jobResult(d.Submit(imported, "Undo all of this", nil))
	}
	d.expectShown(d.Get("/collections"), ".collections:first-of-type h2", "Maps")
	d.expectDerivedTablesTrue()
}

func TestARecheckIsListedAndCannotBeUndone(t *testing.T) {
	d := newDesk(t)
	d.file(recordWith("dcterms:created", "ca 1935"))
	d.Submit(d.Get("/settings"), "Save the settings", url.Values{"widen-years": {"20"}})

	page := d.jobResult(d.Get("/jobs/1"))
	d.expectShown(page, "h1, .tallies li, .job-undo", "Check the records against the new settings 1 record brought up to date")
	expectAnswer(t, d.Post("/jobs/1/undo", nil), http.StatusConflict, "cannot be undone")
	d.expectDerivedTablesTrue()
}

func TestAProfileThatNoRecordUsesChecksNone(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	expectAnswer(t, d.uploadProfile("maps.csv"), http.StatusOK, "Léarscáileanna")
	expectAnswer(t, d.Get("/jobs"), http.StatusOK, "Nothing has been imported")
}
