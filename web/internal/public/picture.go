package public

import (
	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/web/internal/files"
	"claru/web/internal/router"
	"claru/web/internal/visit"
)

func (h *Handler) registerImages(r *router.Router) {
	r.Handle(route.PublicPreview, h.publicPage(files.SendPreview))
	r.Handle(route.PublicThumbnail, h.whenOpen(h.publicPage(files.SendCard)))
	r.Handle(route.PublicFullSize, h.whenOpen(h.publicPage(files.SendFullSize)))
	r.Handle(route.PublicPyramid, h.whenOpen(h.publicPage(files.SendPyramid)))
	r.Handle(route.PublicTile, h.whenOpen(h.publicPage(files.SendTile)))
	h.registerIIIF(r)
}

// publicPage passes on the page that the address names, if its file is in public now.
func (h *Handler) publicPage(send files.PageHandler) echo.HandlerFunc {
	return forAnySite(func(c echo.Context) error {
		if _, err := h.publicFileOf(c, visit.ID(c), c.Param("checksum")); err != nil {
			return err
		}
		return send(c, h.Sender.PageOf(c).ForStranger())
	})
}

// forAnySite lets aggregators and viewers use an answer in their own pages. It suits only routes that read no cookie.
func forAnySite(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		c.Response().Header().Set("Cross-Origin-Resource-Policy", "cross-origin")
		c.Response().Header().Set(echo.HeaderAccessControlAllowOrigin, "*")
		return next(c)
	}
}
