// Package exports downloads one record or many, and says first what a format would refuse or lose.
package exports

import (
	"claru/internal/asset"
	"claru/internal/catalog"
	"claru/internal/route"
	"claru/web/internal/router"
)

// Handler answers the routes of exports.
type Handler struct {
	Setup    *catalog.Catalog
	Records  *catalog.Catalog
	Finder   *catalog.Catalog
	Exporter *catalog.Catalog
	Files    *asset.Folder
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.ExportRecord, h.exportRecord)
	r.Handle(route.ExportChoice, h.chooseExport)
	r.Handle(route.Export, h.downloadExport)
	r.Handle(route.ExportReview, h.reviewExport)
}
