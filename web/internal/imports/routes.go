// Package imports takes an upload through its preview to the job that imports it.
package imports

import (
	"github.com/labstack/echo/v4"

	"claru/internal/collection"
	"claru/internal/dc"
	"claru/internal/importer"
	"claru/internal/intake"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/internal/ui"
	boxview "claru/views/box"
	"claru/web/internal/router"
)

// Handler answers the routes of imports.
type Handler struct {
	Setup        *setup.Setup
	Collections  *collection.Collections
	Importer     *importer.Importer
	OpenInForm   func(echo.Context, dc.Record, []ui.Notice) error // shows a lone record in a new form
	OpenAsBox    func(echo.Context, []intake.Input) error         // shows files that came without any records
	WaitingBoxes func(echo.Context) []boxview.Waiting
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Import, h.showImport)
	r.Handle(route.ImportFiles, h.receiveFiles)
	r.Handle(route.ImportPasted, h.receivePasted)
	r.Handle(route.ImportPreview, h.previewImport)
	r.Handle(route.ImportProgress, h.showProgress)
	r.Handle(route.UpdateImport, h.updatePreview)
	r.Handle(route.StartImport, h.startImport)
	r.Handle(route.DiscardImport, h.discardUpload)
}
