// Package holdings answers the pages about what DRI holds: a record's, a collection's, and the account in Settings.
package holdings

import (
	"github.com/labstack/echo/v4"

	"claru/internal/collection"
	"claru/internal/holding"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/store"
	"claru/web/internal/router"
	"claru/web/internal/visit"
)

// Handler answers the routes of DRI's holdings.
type Handler struct {
	Records     *revision.Records
	Collections *collection.Collections
	Holdings    *holding.Holdings
	Link        *holding.Link
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Holding, router.With(h.recordOf, h.editHolding))
	r.Handle(route.SaveHolding, router.With(h.recordOf, h.saveHolding))
	r.Handle(route.Holdings, router.With(h.collectionOf, h.showCollection))
	r.Handle(route.PreviewHoldings, router.With(h.collectionOf, h.previewExport))
	r.Handle(route.KeepHoldings, router.With(h.collectionOf, h.keepMatches))
	r.Handle(route.FetchHoldings, router.With(h.collectionOf, h.fetch))
	r.Handle(route.DRICorrections, router.With(h.collectionOf, h.showCorrections))
	r.Handle(route.SendToDRI, router.With(h.collectionOf, h.sendCorrections))
	r.Handle(route.DRIAccount, h.showAccount)
	r.Handle(route.SaveDRIAccount, h.saveAccount)
	r.Handle(route.ForgetDRIAccount, h.forgetAccount)
}

func (h *Handler) recordOf(c echo.Context) (store.Saved, error) {
	return h.Records.Record(c.Request().Context(), visit.ID(c))
}

func (h *Handler) collectionOf(c echo.Context) (store.Collection, error) {
	return h.Collections.ByID(c.Request().Context(), visit.ID(c))
}

func askerOf(c echo.Context) holding.Asker {
	return holding.Asker{Name: visit.Viewer(c).Name, FormToken: c.Request().PostFormValue("token")}
}
