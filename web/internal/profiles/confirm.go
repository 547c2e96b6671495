package profiles

import (
	"encoding/base64"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/setup"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// isAgreed reports whether a change of profile needs no agreement, or the post agrees to these very effects.
func isAgreed(c echo.Context, effects setup.Effects) bool {
	return !effects.NeedsAgreement() || c.Request().PostForm.Get(views.AgreedInput) == effects.Checksum
}

// askAboutProfile puts the file into the page, so that the server keeps nothing while it waits.
func (h *Handler) askAboutProfile(c echo.Context, p *profile.Profile, effects setup.Effects, notes []msg.Message) error {
	lang := visit.Locale(c).Lang()
	named, known := h.Setup.Engine().Profiles.Lookup(p.ID)
	if !known {
		named = p
	}
	page := views.ProfileQuestionPage{
		ID: p.ID, Name: p.Name.In(lang), File: base64.RawURLEncoding.EncodeToString(p.File()), Effects: viewOfEffects(named, effects),
	}
	if effects.Unlike != nil {
		page.Replaces = effects.Unlike.Name.In(lang)
	}
	for _, field := range effects.LostFields {
		page.LostFields = append(page.LostFields, field.Label.In(lang))
	}
	return reply.Page(c, http.StatusConflict, views.ProfileQuestion(page), reply.Warnings(notes)...)
}

func (h *Handler) confirmProfile(c echo.Context) error {
	file, err := base64.RawURLEncoding.DecodeString(c.Request().PostForm.Get(views.ProfileFileInput))
	if err != nil {
		return reply.Refuse(http.StatusBadRequest, err)
	}
	p, err := engine.ReadProfileFile(file)
	if err != nil {
		return h.refuseProfile(c, views.OwnProfilesPage{}, err)
	}
	return h.addProfile(c, views.OwnProfilesPage{}, p, nil)
}

func viewOfEffects(named *profile.Profile, effects setup.Effects) views.ProfileEffects {
	view := views.ProfileEffects{Profile: named, Withdrawn: effects.Withdrawn, Opened: effects.Opened, Terms: effects.Terms, Checksum: effects.Checksum}
	for _, opening := range effects.Openings {
		view.Openings = append(view.Openings, views.Opening(opening))
	}
	return view
}
