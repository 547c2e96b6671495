package profiles

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/engine"
	"claru/internal/profile"
	"claru/views"
	"claru/web/internal/reply"
)

func (h *Handler) listProfiles(c echo.Context) error {
	e := h.Setup.Engine()
	return reply.Page(c, http.StatusOK, views.ProfileList(views.ProfileListPage{All: e.Profiles, Default: e.DefaultProfile()}))
}

func (h *Handler) showProfile(c echo.Context, p *profile.Profile) error {
	_, schema := engine.SchemaOf(p)
	page := views.ProfilePage{Profile: p, All: h.Setup.Engine().Profiles, HasSchema: schema != nil}
	return reply.Page(c, http.StatusOK, views.ProfileReference(page))
}

// profileOf returns the profile that the address names.
func (h *Handler) profileOf(c echo.Context) (*profile.Profile, error) {
	p, known := h.Setup.Engine().Profiles.Lookup(c.Param("id"))
	if !known {
		return nil, reply.NoSuchProfile(c.Param("id"))
	}
	return p, nil
}
