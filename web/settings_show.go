package web

import (
	"net/http"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/vocab"
	"claru/views"
)

func (s *server) showSettings(c echo.Context) error {
	engine := s.catalog.Engine()
	settings := engine.Settings
	var languages []string
	for _, tag := range settings.Languages {
		languages = append(languages, languageAsTyped(localeOf(c).Lang(), tag))
	}
	return s.render(c, http.StatusOK, views.Institution(views.InstitutionForm{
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
