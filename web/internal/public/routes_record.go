package public

import (
	"claru/internal/route"
	"claru/web/internal/router"
)

func (h *Handler) registerRehearsal(r *router.Router) {
	r.Handle(route.PublicRehearsal, notYet)
}
