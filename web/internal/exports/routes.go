// Package exports downloads one record or many, and says first what a format would refuse or lose.
package exports

import (
	"claru/internal/asset"
	"claru/internal/exporter"
	"claru/internal/finder"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/web/internal/router"
)

// Handler answers the routes of exports.
type Handler struct {
	Setup    *setup.Setup
	Records  *revision.Records
	Finder   *finder.Finder
	Exporter *exporter.Exporter
	Files    *asset.Folder
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.ExportRecord, h.exportRecord)
	r.Handle(route.ExportChoice, h.chooseExport)
	r.Handle(route.Export, h.downloadExport)
	r.Handle(route.ExportReview, h.reviewExport)
}
