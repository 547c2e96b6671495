package publishing

import (
	"context"
	"io"
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/asset"
	"claru/internal/msg"
	"claru/internal/publish"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/posted"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) catalogueForm(c echo.Context, open bool) (views.CatalogueForm, error) {
	look, err := h.Publisher.Look(c.Request().Context())
	form := views.CatalogueForm{
		Ticked: open, English: look.Introduction.English, Irish: look.Introduction.Irish, Colour: look.Colour,
		HasLogo: look.Logo != publish.Logo{}, LogoLimits: publish.LogoLimits(),
	}
	if open {
		form.Address = visit.SiteAddress(c) + route.PublicHome.Path()
	}
	return form, err
}

// newLook is the look of the public catalogue as a post asks for it.
type newLook struct {
	colour       string
	introduction publish.Introduction
	logo         *asset.Emblem // nil to keep the present one
	warnings     []ui.Notice
}

// readLook puts what was posted into the form, with any problems. It returns nil for a post that says nothing of the
// public catalogue, as those of programs written before there was one do.
func readLook(c echo.Context, form *views.CatalogueForm, logo []byte) *newLook {
	fields, l := c.Request().PostForm, visit.Locale(c)
	if !fields.Has("with-catalogue") {
		return nil
	}
	form.Ticked, form.RemoveLogo = fields.Get("catalogue") != "", fields.Get("remove-logo") != ""
	form.English, form.Irish, form.Colour = fields.Get("introduction-en"), fields.Get("introduction-ga"), fields.Get("colour")
	english, englishRepaired, err := publish.ReadIntroduction(form.English)
	form.EnglishProblem, _ = l.Explain(err)
	irish, irishRepaired, err := publish.ReadIntroduction(form.Irish)
	form.IrishProblem, _ = l.Explain(err)
	colour, err := publish.ReadColour(form.Colour)
	form.ColourProblem, _ = l.Explain(err)

	look := &newLook{colour: colour, introduction: publish.Introduction{English: english, Irish: irish}}
	if englishRepaired || irishRepaired {
		look.warnings = []ui.Notice{{Message: msg.New("public-site.introduction.repaired", msg.Args{}), Warning: true}}
	}
	switch {
	case logo != nil:
		emblem, err := publish.ReadLogo(c.Request().Context(), logo)
		look.logo = &emblem
		form.LogoProblem, _ = l.Explain(err)
	case fields.Get("logo") != "": // a URL-encoded form gives only a file's name
		form.LogoProblem = l.Text("public-site.logo.unsent")
	case form.RemoveLogo:
		look.logo = &asset.Emblem{}
	}
	return look
}

func (h *Handler) saveLook(ctx context.Context, look newLook) error {
	if err := h.Publisher.SetLook(ctx, look.colour, look.introduction); err != nil || look.logo == nil {
		return err
	}
	return h.Publisher.SetLogo(ctx, *look.logo)
}

// saveWithLogo takes the whole form, so that sending a logo loses no typing.
func (h *Handler) saveWithLogo(c echo.Context) error {
	r := c.Request()
	fields, logo, err := readUpload(r)
	posted.DiscardRest(r)
	if err != nil {
		return reply.Refuse(http.StatusBadRequest, err)
	}
	r.PostForm = fields
	return h.saveSettings(c, logo)
}

// readUpload reads a form up to and including its logo, of which it takes just enough to tell that it is too large.
func readUpload(r *http.Request) (fields url.Values, logo []byte, err error) {
	r.Body = http.MaxBytesReader(nil, r.Body, posted.MaxBytes+publish.MaxLogoBytes)
	parts, err := r.MultipartReader()
	if err != nil {
		return nil, nil, err
	}
	for fields = (url.Values{}); ; {
		part, err := parts.NextPart()
		if err == io.EOF { //nolint:errorlint // a wrapped EOF means that the form was cut short
			return fields, nil, nil
		}
		if err != nil {
			return nil, nil, err
		}
		if part.FileName() != "" {
			logo, err = io.ReadAll(io.LimitReader(part, publish.MaxLogoBytes+1))
			return fields, logo, err
		}
		text, err := io.ReadAll(part)
		if err != nil {
			return nil, nil, err
		}
		fields.Add(part.FormName(), string(text))
	}
}

// sendLogo shows the logo to staff even while the public catalogue is off.
func (h *Handler) sendLogo(c echo.Context) error {
	picture, err := h.Publisher.LogoPNG(c.Request().Context())
	if err != nil {
		return err
	}
	c.Response().Header().Set(echo.HeaderCacheControl, reply.WhileCurrent)
	return c.Blob(http.StatusOK, "image/png", picture)
}
