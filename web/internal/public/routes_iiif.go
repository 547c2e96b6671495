package public

import (
	"claru/internal/route"
	"claru/web/internal/router"
)

func (h *Handler) registerImages(r *router.Router) {
	r.Handle(route.PublicThumbnail, h.whenOpen(notYet))
	r.Handle(route.PublicFullSize, h.whenOpen(notYet))
	r.Handle(route.PublicPyramid, h.whenOpen(notYet))
	r.Handle(route.PublicTile, h.whenOpen(notYet))
	r.Handle(route.PublicManifest, h.whenOpen(notYet))
	r.Handle(route.PublicIIIFCollection, h.whenOpen(notYet))
	r.Handle(route.PublicIIIFTop, h.whenOpen(notYet))
}
