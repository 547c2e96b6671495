package settings

import (
	"net/http"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/internal/vocab"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Institution) showSettings(c echo.Context) error {
	engine := h.Setup.Engine()
	settings := engine.Settings
	var languages []string
	for _, tag := range settings.Languages {
		languages = append(languages, languageAsTyped(visit.Locale(c).Lang(), tag))
	}
	return reply.Page(c, http.StatusOK, views.Institution(views.InstitutionForm{
		Name:           settings.Name,
		Code:           settings.Code,
		DefaultProfile: engine.DefaultProfile().ID,
		Profiles:       engine.Profiles,
		Languages:      strings.Join(languages, ", "),
		WidenYears:     strconv.Itoa(settings.WidenYears),
	}))
}

// languageAsTyped returns a language's name, unless saving the form would read that as another tag.
func languageAsTyped(lang, tag string) string {
	name := vocab.LanguageNameIn(lang, tag)
	if read, _ := vocab.LanguageTag(name); read != tag || strings.ContainsFunc(name, separatesLanguages) {
		return tag
	}
	return name
}

const (
	maxInstitutionName      = 200
	maxInstitutionCode      = 40
	maxInstitutionLanguages = 20
	maxWidenYears           = 100
)

func (h *Institution) saveSettings(c echo.Context) error {
	r, l, engine := c.Request(), visit.Locale(c), h.Setup.Engine()
	form := views.InstitutionForm{
		Name: r.PostFormValue("institution"), Code: r.PostFormValue("code"), DefaultProfile: r.PostFormValue("default-profile"),
		Languages: r.PostFormValue("languages"), WidenYears: r.PostFormValue("widen-years"), Profiles: engine.Profiles,
	}
	name, err := readInstitutionName(form.Name)
	form.NameProblem, _ = l.Explain(err)
	code, err := readInstitutionCode(form.Code)
	form.CodeProblem, _ = l.Explain(err)
	if _, known := engine.Profiles.Lookup(form.DefaultProfile); !known {
		form.DefaultProfileProblem = l.Text("settings.profile.gone")
	}
	languages, err := readLanguages(form.Languages)
	form.LanguagesProblem, _ = l.Explain(err)
	widenYears, err := readWidenYears(form.WidenYears)
	form.WidenYearsProblem, _ = l.Explain(err)
	if form.Refused() {
		return reply.Page(c, http.StatusUnprocessableEntity, views.Institution(form))
	}
	err = h.Setup.ChangeSettings(r.Context(), func(settings *catalog.Settings) {
		settings.Name, settings.Code, settings.DefaultProfile = name, code, form.DefaultProfile
		settings.Languages, settings.WidenYears = languages, widenYears
	})
	if err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("settings.saved", msg.Args{})})
	return reply.Redirect(c, route.Settings.Path())
}

func readInstitutionName(typed string) (string, error) {
	name, _ := dc.Clean(typed)
	if utf8.RuneCountInString(name) > maxInstitutionName {
		return "", msg.New("settings.name.long", msg.Args{Count: maxInstitutionName})
	}
	return name, nil
}

func readInstitutionCode(typed string) (string, error) {
	code, _ := dc.Clean(typed)
	if utf8.RuneCountInString(code) > maxInstitutionCode || strings.ContainsFunc(code, unicode.IsSpace) {
		return "", msg.New("settings.code.shape", msg.Args{Count: maxInstitutionCode})
	}
	return code, nil
}

func readLanguages(typed string) ([]string, error) {
	var tags []string
	for name := range strings.FieldsFuncSeq(typed, separatesLanguages) {
		if name = strings.TrimSpace(name); name == "" {
			continue
		}
		tag, known := vocab.LanguageTag(name)
		switch {
		case !known:
			return nil, msg.New("settings.languages.unknown", msg.Args{Text: name})
		case slices.Contains(tags, tag):
			continue
		case len(tags) == maxInstitutionLanguages:
			return nil, msg.New("settings.languages.many", msg.Args{Count: maxInstitutionLanguages})
		}
		tags = append(tags, tag)
	}
	if len(tags) == 0 {
		return nil, msg.New("settings.languages.missing", msg.Args{})
	}
	return tags, nil
}

func separatesLanguages(r rune) bool { return r == ',' || r == ';' }

func readWidenYears(typed string) (int, error) {
	years, err := strconv.Atoi(strings.TrimSpace(typed))
	if err != nil || years < 0 || years > maxWidenYears {
		return 0, msg.New("settings.widen.range", msg.Args{Count: maxWidenYears})
	}
	return years, nil
}
