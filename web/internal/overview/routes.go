// Package overview counts what the records of a search hold, and lists the values of a field.
package overview

import (
	"claru/internal/finder"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/web/internal/router"
)

// Handler answers the overview and the browsing of values.
type Handler struct {
	Setup  *setup.Setup
	Finder *finder.Finder
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Overview, h.showOverview)
	r.Handle(route.Figures, h.showFigures)
	r.Handle(route.Browse, h.browseValues)
}
