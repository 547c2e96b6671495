package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/views"
)

func (s *server) listProfiles(c echo.Context) error {
	engine := s.catalog.Engine()
	return s.render(c, http.StatusOK, views.ProfileList(views.ProfileListPage{All: engine.Profiles, Default: engine.DefaultProfile()}))
}

func (s *server) showProfile(c echo.Context, p *profile.Profile) error {
	_, schema := catalog.SchemaOf(p)
	page := views.ProfilePage{Profile: p, All: s.catalog.Engine().Profiles, HasSchema: schema != nil}
	return s.render(c, http.StatusOK, views.ProfileReference(page))
}

func (s *server) withProfile(handle func(echo.Context, *profile.Profile) error) echo.HandlerFunc {
	return func(c echo.Context) error {
		p, known := s.catalog.Engine().Profiles.Lookup(c.Param("id"))
		if !known {
			return noSuchProfile(c.Param("id"))
		}
		return handle(c, p)
	}
}

func noSuchProfile(id string) error {
	return refuse(http.StatusNotFound, msg.New("record.no-profile", msg.Args{Text: dc.Excerpt(id, 60)}))
}
