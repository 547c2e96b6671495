package public

import (
	"claru/internal/route"
	"claru/web/internal/router"
)

func (h *Handler) registerFront(r *router.Router) {
	r.Handle(route.PublicHome, h.whenOpen(notYet))
	r.Handle(route.PublicLogo, h.whenOpen(notYet))
	r.Handle(route.PublicStyle, h.whenOpen(notYet))
	r.Handle(route.PublicCollection, h.whenOpen(notYet))
	r.Handle(route.PublicHandlist, h.whenOpen(notYet))
}
