package public

import (
	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/internal/ui"
	"claru/views/public"
	"claru/web/internal/visit"
)

// site returns what the frame of a public page needs.
func (h *Handler) site(c echo.Context) (public.Site, error) {
	ctx := c.Request().Context()
	settings, err := h.Publisher.Settings(ctx)
	if err != nil {
		return public.Site{}, err
	}
	site := public.Site{
		Name: h.Publisher.Name(visit.Locale(c), settings), Address: visit.SiteAddress(c), Open: settings.Catalogue, SignIn: route.SignInPage.Path(),
	}
	if visit.Route(c) == route.PublicRecord.Route {
		site.SignIn = ui.SignInPath(route.Record.Path(visit.ID(c)))
	}
	if !site.Open {
		return site, nil
	}
	look, err := h.Publisher.Look(ctx)
	site.Colour, site.Logo = look.Colour, public.Logo(look.Logo)
	return site, err
}
