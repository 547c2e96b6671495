// Package records shows the list of records, a record and its history, and the bin.
package records

import (
	"claru/internal/checklist"
	"claru/internal/collection"
	"claru/internal/compare"
	"claru/internal/finder"
	"claru/internal/holding"
	"claru/internal/publish"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/web/internal/router"
	"claru/web/internal/walk"
)

// Handler answers the routes of saved records.
type Handler struct {
	Setup     *setup.Setup
	Records   *revision.Records
	Writer    *revision.Writer
	Drafts    *revision.Drafts
	Finder    *finder.Finder
	Publisher *publish.Publisher
	Holdings  *holding.Holdings
	Walks     *walk.Walks

	Collections *collection.Collections
	Comparer    *compare.Comparer
	Checklist   *checklist.Checklist
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Records, h.listRecords)
	r.Handle(route.TurnPage, turnPage)
	r.Handle(route.RecordFilters, h.showFilters)
	r.Handle(route.AddExamples, h.addExamples)
	r.Handle(route.PutAwayChecklist, h.putAwayChecklist)
	r.Handle(route.Record, h.showRecord)
	r.Handle(route.History, h.showHistory)
	r.Handle(route.RestoreRevision, h.restoreRevision)
	r.Handle(route.BinRecord, h.binRecord)
	r.Handle(route.UnbinRecord, h.unbinRecord)
	r.Handle(route.Bin, h.listBin)
	r.Handle(route.EmptyBin, h.emptyBin)
}
