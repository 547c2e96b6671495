package public

import (
	"claru/internal/route"
	"claru/web/internal/router"
)

func (h *Handler) registerIIIF(r *router.Router) {
	r.Handle(route.PublicManifest, h.whenOpen(notYet))
	r.Handle(route.PublicIIIFCollection, h.whenOpen(notYet))
	r.Handle(route.PublicIIIFTop, h.whenOpen(notYet))
}
