package public

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/views/public"
	"claru/web/internal/paging"
	"claru/web/internal/reply"
	"claru/web/internal/router"
)

// These fill whole rows of two, three or four cards.
const (
	recordsShown  = 12
	coversPerPage = 24
)

func (h *Handler) registerFront(r *router.Router) {
	r.Handle(route.PublicHome, h.whenOpen(h.showHome))
	r.Handle(route.PublicFolder, h.whenOpen(leadHome))
	r.Handle(route.PublicLogo, h.whenOpen(h.sendLogo))
	r.Handle(route.PublicStyle, h.whenOpen(h.sendStyle))
	r.Handle(route.PublicCollection, h.whenOpen(h.queued(router.With(h.findCollection, h.showCollection))))
	r.Handle(route.PublicHandlist, h.whenOpen(h.queued(router.With(h.findCollection, h.showHandlist))))
	r.FrameErrors(h.errorPage)
}

func leadHome(c echo.Context) error {
	return reply.Redirect(c, route.PublicHome.With(c.QueryParams()))
}

func (h *Handler) showHome(c echo.Context) error {
	ctx := c.Request().Context()
	site, err := h.site(c)
	if err != nil {
		return err
	}
	look, err := h.Publisher.Look(ctx)
	if err != nil {
		return err
	}
	tree, err := h.Catalogue.Collections(ctx)
	if err != nil {
		return err
	}
	roots, pages := paging.Slice(c, route.PublicHome.Path(), tree.Roots(), coversPerPage)
	page := public.HomePage{Introduction: look.Introduction.Values(), Total: tree.Total, Paging: pages}
	page.Collections, err = h.describe(ctx, tree, roots)
	if err != nil {
		return err
	}
	page.Records, err = h.Catalogue.Latest(ctx, recordsShown)
	if err != nil {
		return err
	}
	return reply.PublicPage(c, http.StatusOK, public.Home(site, page))
}
