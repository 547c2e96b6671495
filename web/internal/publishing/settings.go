package publishing

import (
	"cmp"
	"net/http"
	"net/mail"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/oai"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

const maxDomainLength = 253

// These are the shapes that OAI-PMH asks for.
var (
	contactShape = regexp.MustCompile(`^\S{1,64}@([^\s.]{1,63}\.){1,9}[^\s.]{1,63}$`)
	domainShape  = regexp.MustCompile(`^[a-zA-Z][a-zA-Z0-9-]*(\.[a-zA-Z][a-zA-Z0-9-]*)+$`)
)

func (h *Handler) showPublishing(c echo.Context) error {
	form, err := h.publishingForm(c)
	if err != nil {
		return err
	}
	return reply.Page(c, http.StatusOK, views.Publishing(form))
}

func (h *Handler) publishingForm(c echo.Context) (views.PublishingForm, error) {
	ctx, now, site := c.Request().Context(), h.Publisher.Store.Now(), visit.SiteAddress(c)
	settings, err := h.Publisher.Publishing(ctx)
	if err != nil {
		return views.PublishingForm{}, err
	}
	form := views.PublishingForm{
		Name: settings.Name, Email: settings.Email, Domain: settings.Domain, DefaultName: h.publicName(visit.Locale(c), catalog.Publishing{}),
		Identifier: oai.Identifier(settings.Domain, 1), Harvest: site + route.Harvest.Path(), Sitemap: site + route.Sitemap.Path(),
	}
	if form.Open, err = h.Publisher.Store.HasPublished(ctx, now); err != nil {
		return form, err
	}
	form.InPublic, err = h.Publisher.Store.CountInPublic(ctx, now)
	return form, err
}

func (h *Handler) savePublishing(c echo.Context) error {
	form, err := h.publishingForm(c)
	if err != nil {
		return err
	}
	r, l, oldDomain := c.Request(), visit.Locale(c), form.Domain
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
		return reply.Page(c, http.StatusUnprocessableEntity, views.Publishing(form))
	}
	if err := h.Publisher.SetPublishing(r.Context(), settings); err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("settings.saved", msg.Args{})})
	return reply.Redirect(c, route.Publishing.Path())
}

func isContact(text string) bool {
	address, err := mail.ParseAddress(text)
	return err == nil && address.Address == text && contactShape.MatchString(text)
}

func readInstitutionName(typed string) (string, error) {
	name, _ := dc.Clean(typed)
	if utf8.RuneCountInString(name) > maxInstitutionName {
		return "", msg.New("settings.name.long", msg.Args{Count: maxInstitutionName})
	}
	return name, nil
}

const maxInstitutionName = 200

// publicName returns what the catalogue is called in public.
func (h *Handler) publicName(l *msg.Locale, settings catalog.Publishing) string {
	return cmp.Or(settings.Name, h.Setup.Engine().Settings.Name, l.Text("public.unnamed"))
}
