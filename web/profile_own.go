package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/ui"
	"claru/views"
)

func (s *server) listOwnProfiles(c echo.Context) error {
	return s.render(c, http.StatusOK, views.OwnProfiles(views.OwnProfilesPage{Profiles: s.ownProfiles(c)}))
}

func (s *server) confirmProfileRemoval(c echo.Context, own views.OwnProfile) error {
	page := views.ProfileRemovalPage{OwnProfile: own, Fallback: s.catalog.Engine().Profiles.Default()}
	return s.render(c, http.StatusOK, views.ProfileRemoval(page))
}

func (s *server) removeProfile(c echo.Context, own views.OwnProfile) error {
	if err := s.catalog.RemoveProfile(c.Request().Context(), own.ID); err != nil {
		return err
	}
	s.notify(c, ui.Notice{Message: msg.New("profile.removed", msg.Args{Name: own.Name})})
	return s.redirect(c, string(views.ProfilesTab))
}

func (s *server) ownProfiles(c echo.Context) []views.OwnProfile {
	engine, l := s.catalog.Engine(), localeOf(c)
	var own []views.OwnProfile
	for _, p := range engine.Profiles {
		if p.Uploaded() {
			own = append(own, views.OwnProfile{ID: p.ID, Name: p.Name.In(l.Lang()), File: p.File(), Fields: p.Fields})
		}
	}
	for _, unloaded := range engine.Unloaded {
		fault, _ := l.Explain(unloaded.Cause)
		own = append(own, views.OwnProfile{ID: unloaded.ID, Name: unloaded.ID, File: unloaded.File, Fault: fault})
	}
	return own
}

func (s *server) withOwnProfile(handle func(echo.Context, views.OwnProfile) error) echo.HandlerFunc {
	return func(c echo.Context) error {
		for _, own := range s.ownProfiles(c) {
			if own.ID == c.Param("id") {
				return handle(c, own)
			}
		}
		return noSuchProfile(c.Param("id"))
	}
}
