package public

import (
	"claru/internal/route"
	"claru/web/internal/router"
)

func (h *Handler) registerSearch(r *router.Router) {
	r.Handle(route.PublicSearch, h.whenOpen(notYet))
	r.Handle(route.PublicMapRecords, h.whenOpen(notYet))
}
