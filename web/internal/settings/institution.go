package settings

import (
	"net/http"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Institution) showSettings(c echo.Context) error {
	e := h.Setup.Engine()
	settings := e.Settings
	var languages []string
	for _, tag := range settings.Languages {
		languages = append(languages, setup.LanguageAsTyped(visit.Locale(c).Lang(), tag))
	}
	return reply.Page(c, http.StatusOK, views.Institution(views.InstitutionForm{
		Name:           settings.Name,
		Code:           settings.Code,
		DefaultProfile: e.DefaultProfile().ID,
		Profiles:       e.Profiles,
		Languages:      strings.Join(languages, ", "),
		WidenYears:     strconv.Itoa(settings.WidenYears),
	}))
}

func (h *Institution) saveSettings(c echo.Context) error {
	r, l, e := c.Request(), visit.Locale(c), h.Setup.Engine()
	form := views.InstitutionForm{
		Name: r.PostFormValue("institution"), Code: r.PostFormValue("code"), DefaultProfile: r.PostFormValue("default-profile"),
		Languages: r.PostFormValue("languages"), WidenYears: r.PostFormValue("widen-years"), Profiles: e.Profiles,
	}
	name, err := setup.ReadName(form.Name)
	form.NameProblem, _ = l.Explain(err)
	code, err := setup.ReadCode(form.Code)
	form.CodeProblem, _ = l.Explain(err)
	if _, known := e.Profiles.Lookup(form.DefaultProfile); !known {
		form.DefaultProfileProblem = l.Text("settings.profile.gone")
	}
	languages, err := setup.ReadLanguages(form.Languages)
	form.LanguagesProblem, _ = l.Explain(err)
	widenYears, err := setup.ReadWidenYears(form.WidenYears)
	form.WidenYearsProblem, _ = l.Explain(err)
	if form.Refused() {
		return reply.Page(c, http.StatusUnprocessableEntity, views.Institution(form))
	}
	rechecking, err := h.Setup.ChangeSettings(r.Context(), visit.Viewer(c).Name, func(settings *engine.Settings) {
		settings.Name, settings.Code, settings.DefaultProfile = name, code, form.DefaultProfile
		settings.Languages, settings.WidenYears = languages, widenYears
	})
	if err != nil {
		return err
	}
	reply.Notify(c, append([]ui.Notice{{Message: msg.New("settings.saved", msg.Args{})}}, present.Recheck(rechecking)...)...)
	return reply.Redirect(c, route.Settings.Path())
}
