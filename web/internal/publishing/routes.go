// Package publishing publishes and withdraws records, and edits how the catalogue appears in public.
package publishing

import (
	"claru/internal/publish"
	"claru/internal/route"
	"claru/web/internal/router"
)

// Handler answers the routes of publishing.
type Handler struct {
	Publisher *publish.Publisher
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Publish, h.publishRecord)
	r.Handle(route.Withdraw, h.withdrawRecord)
	r.Handle(route.Publishing, h.showPublishing)
	r.Handle(route.SavePublishing, h.savePublishing)
	r.Handle(route.PublishingLogo, h.sendLogo)
	r.Handle(route.SavePublishingLogo, h.saveWithLogo)
}
