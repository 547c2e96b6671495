// Package public answers strangers and harvesters: public pages and files, the sitemap and OAI-PMH.
package public

import (
	"github.com/labstack/echo/v4"

	"claru/internal/compare"
	"claru/internal/holding"
	"claru/internal/oai"
	"claru/internal/publish"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/web/internal/files"
	"claru/web/internal/router"
)

// Handler answers the public routes.
type Handler struct {
	Setup     *setup.Setup
	Publisher *publish.Publisher
	Catalogue *publish.Catalogue
	Comparer  *compare.Comparer
	Holdings  *holding.Holdings
	Sender    *files.Sender
	Harvest   *oai.Provider

	queue queue
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	h.queue = halfOfTheMachine()
	h.registerFront(r)
	h.registerSearch(r)
	h.registerImages(r)
	r.Handle(route.PublicRecord, h.showPublicRecord)
	r.Handle(route.PublicFile, h.sendPublicFile)
	r.Handle(route.PublicDocument, h.sendPublicDocument)
	r.Handle(route.Sitemap, h.oncePublished(h.sendSitemap))
	r.Handle(route.Robots, h.oncePublished(h.sendRobots))
	r.Handle(route.Harvest, h.oncePublished(h.answerHarvester))
	r.Handle(route.PostedHarvest, h.oncePublished(h.answerHarvester))
}

// whenOpen hides a route while the public catalogue is off.
func (h *Handler) whenOpen(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		open, err := h.Publisher.CatalogueOpen(c.Request().Context())
		if err != nil {
			return err
		}
		if !open {
			return echo.ErrNotFound
		}
		return next(c)
	}
}
