package web

import (
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/authority"
	"claru/internal/msg"
	"claru/internal/ui"
	"claru/views"
)

func (s *server) showAuthorities(c echo.Context) error {
	choices, err := s.catalog.AuthorityChoices(c.Request().Context())
	if err != nil {
		return err
	}
	var form views.AuthoritiesForm
	for _, service := range authority.Services() {
		form.Services = append(form.Services, views.NewAuthority(service, choices[service.ID], choices[service.ID]))
	}
	return s.render(c, http.StatusOK, views.Authorities(form))
}

func (s *server) saveAuthorities(c echo.Context) error {
	stored, err := s.catalog.AuthorityChoices(c.Request().Context())
	if err != nil {
		return err
	}
	var form views.AuthoritiesForm
	choices := authority.Choices{}
	for _, service := range authority.Services() {
		choice := readAuthorityChoice(c.Request().PostForm, service, stored[service.ID])
		row := views.NewAuthority(service, stored[service.ID], choice)
		row.Problem, _ = localeOf(c).Explain(service.Check(choice))
		form.Services, choices[service.ID] = append(form.Services, row), choice
	}
	if form.Refused() {
		return s.render(c, http.StatusUnprocessableEntity, views.Authorities(form))
	}
	if err := s.catalog.SetAuthorityChoices(c.Request().Context(), s.authorities, choices); err != nil {
		return err
	}
	s.notify(c, ui.Notice{Message: msg.New("authority.saved", msg.Args{})})
	return s.redirect(c, string(views.AuthoritiesTab))
}

// readAuthorityChoice keeps a secret whose box is left empty, since the page never shows it.
func readAuthorityChoice(posted url.Values, service authority.Service, stored authority.Choice) authority.Choice {
	boxes := views.Authority{Service: service}
	choice := authority.Choice{On: posted.Has(boxes.SwitchName()), Credential: strings.TrimSpace(posted.Get(boxes.CredentialName()))}
	if service.Needs.Secret() && choice.Credential == "" && !posted.Has(boxes.ForgetName()) {
		choice.Credential = stored.Credential
	}
	return choice
}

// tryAuthority lets an administrator see whether a service answers this server.
func (s *server) tryAuthority(c echo.Context) error {
	const knownToAll = "Galway"
	found, err := s.authorities.Try(c.Request().Context(), authority.ID(c.Request().PostFormValue("service")), knownToAll)
	notice := ui.Notice{Message: msg.New("authority.tried.none", msg.Args{Text: knownToAll}), Warning: true}
	if reason, failed := errors.AsType[msg.Message](err); failed {
		notice.Message = reason
	} else if len(found) > 0 {
		notice = ui.Notice{Message: msg.New("authority.tried", msg.Args{Text: knownToAll, Name: found[0].Scheme, Detail: found[0].Label})}
	}
	s.notify(c, notice)
	return s.redirect(c, string(views.AuthoritiesTab))
}
