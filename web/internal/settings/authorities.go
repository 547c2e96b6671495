package settings

import (
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/authority"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Authorities) showAuthorities(c echo.Context) error {
	choices, err := h.Setup.AuthorityChoices(c.Request().Context())
	if err != nil {
		return err
	}
	form := views.AuthoritiesForm{Tiles: views.TilesForm{Choice: h.Setup.Tiles()}}
	for _, service := range authority.Services() {
		form.Services = append(form.Services, views.NewAuthority(service, choices[service.ID], choices[service.ID]))
	}
	return reply.Page(c, http.StatusOK, views.Authorities(form))
}

func (h *Authorities) saveAuthorities(c echo.Context) error {
	stored, err := h.Setup.AuthorityChoices(c.Request().Context())
	if err != nil {
		return err
	}
	form := views.AuthoritiesForm{Tiles: readTiles(c)}
	choices := authority.Choices{}
	for _, service := range authority.Services() {
		choice := readAuthorityChoice(c.Request().PostForm, service, stored[service.ID])
		row := views.NewAuthority(service, stored[service.ID], choice)
		row.Problem, _ = visit.Locale(c).Explain(service.Check(choice))
		form.Services, choices[service.ID] = append(form.Services, row), choice
	}
	if form.Refused() {
		return reply.Page(c, http.StatusUnprocessableEntity, views.Authorities(form))
	}
	if err := h.Setup.SetAuthorityChoices(c.Request().Context(), h.Client, choices); err != nil {
		return err
	}
	if err := h.Setup.SetTiles(c.Request().Context(), form.Tiles.Choice); err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("authority.saved", msg.Args{})})
	return reply.Redirect(c, route.Authorities.Path())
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

func readTiles(c echo.Context) (form views.TilesForm) {
	posted := c.Request().PostForm
	form.Choice.On = posted.Has(views.TilesSwitch)
	form.Choice.Address, _ = dc.Clean(posted.Get(views.TilesAddress))
	form.Choice.Credit, _ = dc.Clean(posted.Get(views.TilesCredit))
	form.AddressProblem, _ = visit.Locale(c).Explain(form.Choice.CheckAddress())
	form.CreditProblem, _ = visit.Locale(c).Explain(form.Choice.CheckCredit())
	return form
}

// tryAuthority lets an administrator see whether a service answers this server.
func (h *Authorities) tryAuthority(c echo.Context) error {
	const knownToAll = "Galway"
	found, err := h.Client.Try(c.Request().Context(), authority.ID(c.Request().PostFormValue("service")), knownToAll)
	notice := ui.Notice{Message: msg.New("authority.tried.none", msg.Args{Text: knownToAll}), Warning: true}
	if reason, failed := errors.AsType[msg.Message](err); failed {
		notice.Message = reason
	} else if len(found) > 0 {
		notice = ui.Notice{Message: msg.New("authority.tried", msg.Args{Text: knownToAll, Name: found[0].Scheme, Detail: found[0].Label})}
	}
	reply.Notify(c, notice)
	return reply.Redirect(c, route.Authorities.Path())
}
