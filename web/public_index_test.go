package web_test

import (
	"net/http"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/store"
)

func TestAnEmbargoedRecordJoinsThePublicCatalogueOnItsDay(t *testing.T) {
	d := newDesk(t)
	nextDay := d.stopClock()
	record := published(readyRecordWith("dcterms:available", "2 January 2030", "dc:subject", "Curraghs"))
	record.Collection = "Late bequest"
	d.file(record)
	d.switchSearch(true)
	visitor := d.site.Stranger()
	paths := []string{"/public", "/public/search", "/public/search?q=curraghs", "/public/collection.json"}
	for _, path := range paths {
		if body := visitor.Get(path).Body; strings.Contains(body, "Late bequest") || len(recordsLinkedIn(body)) > 0 {
			t.Errorf("%s shows the record before its day", path)
		}
	}
	d.expectPublicStatus(http.StatusNotFound, "/public/collections/1")
	nextDay()
	for _, path := range paths {
		if !strings.Contains(visitor.Get(path).Body, "Late bequest") {
			t.Errorf("%s lacks the record on its day", path)
		}
	}
}

func TestASuspendedRecordIsNotFoundUntilItIsDerivedAgain(t *testing.T) {
	staff, visitor := newSearchDesk(t)
	db := staff.site.Catalog.Store
	staff.succeed(db.Public().Suspend(t.Context(), []int64{2, 4}))
	visitor.expectResults(visitor.Get("/public/search?subject=Fairs"))
	stale, err := db.Summaries().Stale(t.Context(), []int64{1, 2, 3, 4}, staff.site.Catalog.Engine().Summarise)
	if err != nil || len(stale) != 1 || stale[0] != 2 {
		t.Fatalf("stale: %v, %v", stale, err)
	}
	staff.succeed(db.Summaries().Rebuild(t.Context(), stale, staff.site.Catalog.Engine().Summarise))
	visitor.expectResults(visitor.Get("/public/search?subject=Fairs"), "Ennistymon fair")
	staff.expectSound()
}

func TestAMoveThatWaitsForApprovalShowsNoCollection(t *testing.T) {
	staff, visitor := newSearchDesk(t)
	saved := staff.stored(2)
	approved, moved := saved.Record, saved.Record.Clone()
	moved.Collection = "Secret bequest"
	save := func(record dc.Record, action store.Action, review store.Review) {
		summary := review.Summarise(record, staff.site.Catalog.Engine().Summarise)
		_, err := staff.site.Catalog.Store.Save(t.Context(), store.Change{Record: record, Summary: summary, Base: staff.stored(2).Revision, Action: action, Review: review})
		staff.succeed(err)
		staff.expectSound()
	}
	paths := []string{"/public", "/public/search", "/public/2", "/public/collection.json", "/oai?verb=ListSets"}
	save(moved, store.Edited, store.Review{Volunteer: "Vera", Approved: saved.Revision, Outgoing: &approved})
	for _, path := range paths {
		if body := visitor.Get(path).Body; strings.Contains(body, "Secret bequest") || !strings.Contains(body, "Photographs") {
			t.Errorf("%s does not keep the record where it was", path)
		}
	}
	save(moved, store.Approved, store.Review{})
	for _, path := range paths {
		if !strings.Contains(visitor.Get(path).Body, "Secret bequest") {
			t.Errorf("%s does not follow the approved move", path)
		}
	}
}
