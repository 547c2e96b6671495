package web

import (
	"context"
	"errors"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/vocab"
	"claru/views"
	"claru/views/ui"
)

const (
	maxInstitutionLanguages = 20
	maxWidenYears           = 100
)

func (s *server) saveSettings(c echo.Context) error {
	r, l := c.Request(), localeOf(c)
	form := views.InstitutionForm{Languages: r.PostFormValue("languages"), WidenYears: r.PostFormValue("widen-years")}
	before := s.catalog.Engine().Settings
	settings := before
	var err error
	settings.Languages, err = readLanguages(form.Languages)
	form.LanguagesProblem, _ = l.Explain(err)
	settings.WidenYears, err = readWidenYears(form.WidenYears)
	form.WidenYearsProblem, _ = l.Explain(err)
	if form.Refused() {
		return s.render(c, http.StatusUnprocessableEntity, views.Institution(form))
	}
	if err := s.catalog.SetSettings(r.Context(), settings); err != nil {
		return err
	}
	if settings.WidenYears != before.WidenYears {
		// The checks of dates depend on it, and so does the readiness stored with each record.
		if _, _, err := s.catalog.Reindex(context.WithoutCancel(r.Context())); err != nil {
			return refuse(http.StatusInternalServerError, errors.Join(msg.New("settings.unchecked", msg.Args{}), err))
		}
	}
	s.notify(c, ui.Notice{Message: msg.New("settings.saved", msg.Args{})})
	return s.redirect(c, "/settings")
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
