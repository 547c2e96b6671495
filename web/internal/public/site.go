package public

import (
	"net/http"

	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/internal/ui"
	"claru/views/public"
	"claru/web/internal/reply"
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

func (h *Handler) sendStyle(c echo.Context) error {
	site, err := h.site(c)
	if err != nil {
		return err
	}
	allowKeeping(c, site.StyleVersion())
	return c.Blob(http.StatusOK, "text/css; charset=utf-8", []byte(public.Style(site)))
}

func (h *Handler) sendLogo(c echo.Context) error {
	site, err := h.site(c)
	if err != nil {
		return err
	}
	picture, err := h.Publisher.LogoPNG(c.Request().Context())
	if err != nil {
		return err
	}
	allowKeeping(c, site.Logo.Checksum)
	c.Response().Header().Set("Cross-Origin-Resource-Policy", "cross-origin") // IIIF viewers show it in their own pages
	return c.Blob(http.StatusOK, "image/png", picture)
}

// allowKeeping lets caches keep an answer for a day, if its address names the present version.
func allowKeeping(c echo.Context, version string) {
	caching := reply.SharedWhileCurrent
	if c.QueryParam(public.VersionParameter) == version {
		caching = "public, max-age=86400"
	}
	c.Response().Header().Set(echo.HeaderCacheControl, caching)
}

// errorPage is the [reply.ErrorFrame] of the public catalogue, while that is open.
func (h *Handler) errorPage(c echo.Context, heading, explanation string) templ.Component {
	if !visit.IsPublic(c) && (visit.Route(c) != nil || visit.User(c).ID != 0) {
		return nil
	}
	site, err := h.site(c)
	if err != nil || !site.Open {
		return nil
	}
	site.SignIn = route.SignInPage.Path() // so that the page is the same whichever record was asked for
	return public.Error(site, heading, explanation)
}
