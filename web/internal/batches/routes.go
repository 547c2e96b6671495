// Package batches chooses, previews and starts one change to many records.
package batches

import (
	"claru/internal/catalog"
	"claru/internal/route"
	"claru/web/internal/router"
)

// Handler answers the routes of batch changes.
type Handler struct {
	Setup       *catalog.Catalog
	Records     *catalog.Catalog
	Collections *catalog.Catalog
	Finder      *catalog.Catalog
	Batches     *catalog.Catalog
	Jobs        *catalog.Catalog
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Batch, h.chooseBatch)
	r.Handle(route.PostedBatch, h.chooseBatch)
	r.Handle(route.BatchPreview, h.previewBatch)
	r.Handle(route.PostedBatchPreview, h.previewBatch)
	r.Handle(route.ApplyBatch, h.applyBatch)
}
