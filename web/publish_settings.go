package web

import (
	"net/http"
	"net/mail"
	"regexp"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/msg"
	"claru/internal/oai"
	"claru/internal/ui"
	"claru/views"
)

const maxDomainLength = 253

// These are the shapes that OAI-PMH asks for.
var (
	contactShape = regexp.MustCompile(`^\S{1,64}@([^\s.]{1,63}\.){1,9}[^\s.]{1,63}$`)
	domainShape  = regexp.MustCompile(`^[a-zA-Z][a-zA-Z0-9-]*(\.[a-zA-Z][a-zA-Z0-9-]*)+$`)
)

func (s *server) showPublishing(c echo.Context) error {
	form, err := s.publishingForm(c)
	if err != nil {
		return err
	}
	return s.render(c, http.StatusOK, views.Publishing(form))
}

func (s *server) publishingForm(c echo.Context) (views.PublishingForm, error) {
	ctx, now, site := c.Request().Context(), s.catalog.Store.Now(), s.siteAddress(c)
	settings, err := s.catalog.Publishing(ctx)
	if err != nil {
		return views.PublishingForm{}, err
	}
	form := views.PublishingForm{
		Name: settings.Name, Email: settings.Email, Domain: settings.Domain, DefaultName: s.publicName(localeOf(c), catalog.Publishing{}),
		Identifier: oai.Identifier(settings.Domain, 1), Harvest: site + harvestPath, Sitemap: site + sitemapPath,
	}
	if form.Open, err = s.catalog.Store.HasPublished(ctx, now); err != nil {
		return form, err
	}
	form.InPublic, err = s.catalog.Store.CountInPublic(ctx, now)
	return form, err
}

func (s *server) savePublishing(c echo.Context) error {
	form, err := s.publishingForm(c)
	if err != nil {
		return err
	}
	r, l, oldDomain := c.Request(), localeOf(c), form.Domain
	form.Name, form.Email, form.Domain = r.PostFormValue("repository"), r.PostFormValue("contact"), r.PostFormValue("domain")
	settings := catalog.Publishing{Email: strings.TrimSpace(form.Email), Domain: strings.TrimSpace(form.Domain)}
	settings.Name, err = readInstitutionName(form.Name)
	form.NameProblem, _ = l.Explain(err)
	if settings.Email != "" && !isContact(settings.Email) {
		form.EmailProblem = l.Text("publishing.contact.shape")
	}
	if len(settings.Domain) > maxDomainLength || !domainShape.MatchString(settings.Domain) {
		form.DomainProblem = l.Text("publishing.domain.shape")
	} else if form.Open && settings.Domain != oldDomain {
		form.AskToRename, form.Rename = true, r.PostFormValue("rename") != ""
		if !form.Rename {
			form.DomainProblem = l.Text("publishing.domain.in-use")
		}
	}
	if form.Refused() {
		return s.render(c, http.StatusUnprocessableEntity, views.Publishing(form))
	}
	if err := s.catalog.SetPublishing(r.Context(), settings); err != nil {
		return err
	}
	s.notify(c, ui.Notice{Message: msg.New("settings.saved", msg.Args{})})
	return s.redirect(c, string(views.PublishingTab))
}

func isContact(text string) bool {
	address, err := mail.ParseAddress(text)
	return err == nil && address.Address == text && contactShape.MatchString(text)
}
