// Package batches chooses, previews and starts one change to many records.
package batches

import (
	"claru/internal/bulk"
	"claru/internal/collection"
	"claru/internal/finder"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/internal/vocabulary"
	"claru/web/internal/router"
)

// Handler answers the routes of batch changes.
type Handler struct {
	Setup        *setup.Setup
	Records      *revision.Records
	Collections  *collection.Collections
	Finder       *finder.Finder
	Batches      *bulk.Batches
	Vocabularies *vocabulary.Library
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Batch, h.chooseBatch)
	r.Handle(route.PostedBatch, h.chooseBatch)
	r.Handle(route.BatchPreview, h.previewBatch)
	r.Handle(route.PostedBatchPreview, h.previewBatch)
	r.Handle(route.ApplyBatch, h.applyBatch)
}
