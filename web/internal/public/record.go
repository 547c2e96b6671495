package public

import (
	"errors"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/internal/route"
	"claru/store"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) showPublicRecord(c echo.Context) error {
	p, err := h.publicationOf(c, visit.ID(c))
	if err != nil {
		return err
	}
	settings, err := h.Publisher.Settings(c.Request().Context())
	if err != nil {
		return err
	}
	e, site := h.Setup.Engine(), visit.SiteAddress(c)
	page := views.PublicRecordPage{
		Record: dc.Record{Number: p.Number}, Catalogue: h.Publisher.Name(visit.Locale(c), settings),
		Site: site, Address: site + route.PublicRecord.Path(p.Number),
	}
	if p.Withdrawn {
		return reply.PublicPage(c, http.StatusGone, views.PublicWithdrawal(page))
	}
	html, _ := format.Lookup("html")
	var tags strings.Builder
	if err := publicity.Export(e, p.Saved.Record, p.Saved.Created, site, html).Write(&tags); err != nil {
		return err
	}
	page.Record, page.Profile, page.DublinCore = publicity.Record(e, p.Saved.Record), e.ProfileOf(p.Saved.Record), tags.String()
	page.Related, err = h.relatedInPublic(c, page.Record)
	if err != nil {
		return err
	}
	if picture, found := page.Picture(); found {
		h.Sender.Files.TryPreview(c.Request().Context(), picture.SHA256) // the page has no script to notice a broken image
	}
	return reply.PublicPage(c, http.StatusOK, views.PublicRecordShow(page))
}

// relatedInPublic returns the relations that a stranger could follow with nothing but what is in public.
func (h *Handler) relatedInPublic(c echo.Context, shown dc.Record) (related []views.RelatedRecord, err error) {
	site := visit.SiteAddress(c)
	relations, err := h.Comparer.Related(c.Request().Context(), shown, site)
	if err != nil {
		return nil, err
	}
	for _, relation := range relations {
		p, err := h.publicationOf(c, relation.Other.Number)
		if errors.Is(err, store.ErrNotFound) || p.Withdrawn {
			continue
		}
		if err != nil {
			return nil, err
		}
		if other := publicity.Record(h.Setup.Engine(), p.Saved.Record); relation.HoldsFor(other, site) {
			related = append(related, views.RelatedRecord{Value: relation.Value, Other: other, Path: route.PublicRecord.Path(p.Number)})
		}
	}
	return related, nil
}

// publicRecordOf returns a record, if it is in public.
func (h *Handler) publicRecordOf(c echo.Context, number int64) (store.Saved, error) {
	p, err := h.publicationOf(c, number)
	if err == nil && p.Withdrawn {
		err = reply.Refuse(http.StatusGone, msg.New("public.withdrawn.text", msg.Args{}))
	}
	return p.Saved, err
}

func (h *Handler) publicationOf(c echo.Context, number int64) (store.Publication, error) {
	return h.Publisher.Publication(c.Request().Context(), number, h.Publisher.Now())
}

// PageFor returns where a stranger goes who opens a record's own page, which some profiles give as its address.
func (h *Handler) PageFor(c echo.Context) (path string, found bool) {
	if visit.Route(c) != route.Record.Route {
		return "", false
	}
	p, err := h.publicationOf(c, visit.ID(c))
	return route.PublicRecord.Path(p.Number), err == nil
}
