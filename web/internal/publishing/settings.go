package publishing

import (
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/oai"
	"claru/internal/publish"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) showPublishing(c echo.Context) error {
	form, err := h.publishingForm(c)
	if err != nil {
		return err
	}
	return reply.Page(c, http.StatusOK, views.Publishing(form))
}

func (h *Handler) publishingForm(c echo.Context) (views.PublishingForm, error) {
	ctx, site := c.Request().Context(), visit.SiteAddress(c)
	settings, err := h.Publisher.Settings(ctx)
	if err != nil {
		return views.PublishingForm{}, err
	}
	form := views.PublishingForm{
		Name: settings.Name, Email: settings.Email, Domain: settings.Domain, DefaultName: h.Publisher.Name(visit.Locale(c), publish.Settings{}),
		Identifier: oai.Identifier(settings.Domain, 1), Harvest: site + route.Harvest.Path(), Sitemap: site + route.Sitemap.Path(),
	}
	form.Catalogue, err = h.catalogueForm(c, settings.Catalogue)
	if err != nil {
		return form, err
	}
	form.Open, err = h.Publisher.HasPublished(ctx)
	if err != nil {
		return form, err
	}
	form.InPublic, err = h.Publisher.CountInPublic(ctx)
	return form, err
}

func (h *Handler) savePublishing(c echo.Context) error { return h.saveSettings(c, nil) }

// saveSettings saves the posted form, with a logo if one came.
func (h *Handler) saveSettings(c echo.Context, logo []byte) error {
	form, err := h.publishingForm(c)
	if err != nil {
		return err
	}
	r, l, oldDomain := c.Request(), visit.Locale(c), form.Domain
	form.Name, form.Email, form.Domain = r.PostFormValue("repository"), r.PostFormValue("contact"), r.PostFormValue("domain")
	look := readLook(c, &form.Catalogue, logo)
	settings := publish.Settings{Email: strings.TrimSpace(form.Email), Domain: strings.TrimSpace(form.Domain), Catalogue: form.Catalogue.Ticked}
	settings.Name, err = setup.ReadName(form.Name)
	form.NameProblem, _ = l.Explain(err)
	form.EmailProblem, _ = l.Explain(publish.CheckContact(settings.Email))
	form.DomainProblem, _ = l.Explain(publish.CheckDomain(settings.Domain))
	if form.DomainProblem == "" && form.Open && settings.Domain != oldDomain {
		form.AskToRename, form.Rename = true, r.PostFormValue("rename") != ""
		if !form.Rename {
			form.DomainProblem = l.Text("publishing.domain.in-use")
		}
	}
	if form.Refused() {
		if logo != nil && form.Catalogue.LogoProblem == "" {
			form.Catalogue.LogoProblem = l.Text("public-site.logo.again") // a page cannot hand a file back
		}
		return reply.Page(c, http.StatusUnprocessableEntity, views.Publishing(form))
	}
	notices := []ui.Notice{{Message: msg.New("settings.saved", msg.Args{})}}
	if look != nil {
		if err := h.saveLook(r.Context(), *look); err != nil {
			return err
		}
		notices = append(notices, look.warnings...)
	}
	if err := h.Publisher.SetSettings(r.Context(), settings); err != nil {
		return err
	}
	reply.Notify(c, notices...)
	return reply.Redirect(c, route.Publishing.Path())
}
