package web_test

import (
	"slices"
	"testing"
)

// expectStepsLeft takes the pages that the unticked steps link to. With none, there must be no list.
func (d desk) expectStepsLeft(want ...string) {
	d.t.Helper()
	list := d.Get("/records").Doc.Find("#checklist")
	var got []string
	for _, link := range list.Find("li:not(.done) a").EachIter() {
		got = append(got, link.AttrOr("href", ""))
	}
	if !slices.Equal(got, want) || len(want) == 0 && list.Length() > 0 {
		d.t.Errorf("%d lists, with the steps %v left; want %v", list.Length(), got, want)
	}
}

var firstSteps = []string{"/settings", "/collections/new", "/records/new", "/settings/people", "/settings/backups"}

func TestTheChecklistTicksItselfAndGoes(t *testing.T) {
	d := newDesk(t)
	d.expectStepsLeft(firstSteps...)
	d.Post("/records/examples", nil)
	d.Head("/settings/backups/fresh")
	d.Get("/settings/backups/none.zip")
	d.expectStepsLeft(firstSteps...)

	d.nameInstitution("Kinvara Museum", "KM")
	d.expectStepsLeft(firstSteps[1:]...)
	d.addCollection("Boats", "")
	d.expectStepsLeft(firstSteps[2:]...)
	d.file(readyRecordWith())
	d.site.Restart()
	d.expectStepsLeft(firstSteps[3:]...)
	d.colleague("Seán").expectStepsLeft()
	d.expectStepsLeft(firstSteps[4:]...)
	d.Get("/settings/backups/fresh")
	d.expectStepsLeft()

	d.Post("/records/4/delete", nil)
	d.site.Restart()
	d.expectStepsLeft()
}

func TestTheChecklistStaysPutAway(t *testing.T) {
	d := newDesk(t)
	d.Submit(d.Get("/records"), "Put this list away", nil)
	d.expectStepsLeft()
	d.site.Restart()
	d.expectStepsLeft()
}

func TestACatalogueAlreadyInUseHasNoChecklist(t *testing.T) {
	d := newDesk(t)
	d.file(readyRecordWith())
	d.expectStepsLeft()
	d.Post("/records/1/delete", nil)
	d.Post("/bin/empty", nil)
	d.site.Restart()
	d.expectStepsLeft()
}
