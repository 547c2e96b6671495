// Package publishing publishes and withdraws records, and edits how the catalogue appears in public.
package publishing

import (
	"claru/internal/catalog"
	"claru/internal/route"
	"claru/web/internal/router"
)

// Handler answers the routes of publishing.
type Handler struct {
	Setup     *catalog.Catalog
	Publisher *catalog.Catalog
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Publish, h.publishRecord)
	r.Handle(route.Withdraw, h.withdrawRecord)
	r.Handle(route.Publishing, h.showPublishing)
	r.Handle(route.SavePublishing, h.savePublishing)
}
