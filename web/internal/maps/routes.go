// Package maps answers the script that draws a map: with its frame, its towns and what is to be shown on it.
package maps

import (
	"claru/internal/finder"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/internal/vocabulary"
	"claru/web/internal/router"
)

// Handler answers the routes of maps.
type Handler struct {
	Setup        *setup.Setup
	Finder       *finder.Finder
	Vocabularies *vocabulary.Library
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.MapPanel, h.showPanel)
	r.Handle(route.MapTowns, router.With(ViewOf, h.listTowns))
	r.Handle(route.MapRecords, router.With(ViewOf, h.listClusters))
	r.Handle(route.MapPlace, locatePlace)
}
