package profiles

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) listOwnProfiles(c echo.Context) error {
	e, page := h.Setup.Engine(), views.OwnProfilesPage{Profiles: h.ownProfiles(c)}
	if saved, found := e.Profiles.Lookup(c.QueryParam(views.SavedProfileInput)); found {
		page.Saved, page.Default = saved, e.DefaultProfile()
	}
	return reply.Page(c, http.StatusOK, views.OwnProfiles(page))
}

func (h *Handler) confirmProfileRemoval(c echo.Context, own views.OwnProfile) error {
	effects, err := h.Setup.EffectsOf(c.Request().Context(), own.ID, nil)
	if err != nil {
		return err
	}
	return h.showRemoval(c, http.StatusOK, own, effects)
}

func (h *Handler) showRemoval(c echo.Context, status int, own views.OwnProfile, effects setup.Effects) error {
	profiles := h.Setup.Engine().Profiles
	page := views.ProfileRemovalPage{OwnProfile: own, Fallback: profiles.Default(), Effects: viewOfEffects(profiles.Of(own.ID), effects)}
	return reply.Page(c, status, views.ProfileRemoval(page))
}

func (h *Handler) removeProfile(c echo.Context, own views.OwnProfile) error {
	effects, err := h.Setup.EffectsOf(c.Request().Context(), own.ID, nil)
	if err != nil {
		return err
	}
	if !isAgreed(c, effects) {
		return h.showRemoval(c, http.StatusConflict, own, effects)
	}
	rechecking, err := h.Setup.RemoveProfile(c.Request().Context(), visit.Viewer(c).Name, own.ID)
	if err != nil {
		return err
	}
	reply.Notify(c, append([]ui.Notice{{Message: msg.New("profile.removed", msg.Args{Name: own.Name})}}, present.Recheck(rechecking)...)...)
	return reply.Redirect(c, route.OwnProfiles.Path())
}

func (h *Handler) ownProfiles(c echo.Context) []views.OwnProfile {
	e, l := h.Setup.Engine(), visit.Locale(c)
	var own []views.OwnProfile
	for _, p := range e.Profiles {
		if p.Uploaded() {
			own = append(own, views.OwnProfile{ID: p.ID, Name: p.Name.In(l.Lang()), File: p.File(), Fields: p.Fields})
		}
	}
	for _, unloaded := range e.Unloaded {
		fault, _ := l.Explain(unloaded.Cause)
		own = append(own, views.OwnProfile{ID: unloaded.ID, Name: unloaded.ID, File: unloaded.File, Fault: fault})
	}
	return own
}

// ownProfileOf returns the uploaded profile that the address names, whether or not it loads.
func (h *Handler) ownProfileOf(c echo.Context) (views.OwnProfile, error) {
	for _, own := range h.ownProfiles(c) {
		if own.ID == c.Param("id") {
			return own, nil
		}
	}
	return views.OwnProfile{}, reply.NoSuchProfile(c.Param("id"))
}
