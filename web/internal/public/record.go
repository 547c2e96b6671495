package public

import (
	"errors"
	"net/http"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/internal/route"
	"claru/store"
	"claru/views/public"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) showPublicRecord(c echo.Context) error {
	p, err := h.publicationOf(c, visit.ID(c))
	if err != nil {
		return err
	}
	site, err := h.site(c)
	if err != nil {
		return err
	}
	if p.Withdrawn {
		return reply.PublicPage(c, http.StatusGone, public.Withdrawal(site))
	}
	page, err := h.recordPage(c, site, p.Saved.Record)
	if err != nil {
		return err
	}
	page.Trail, err = h.trailOf(c, site, p.Collection, func(int64) bool { return true })
	if err != nil {
		return err
	}
	if site.Open && p.Collection != 0 && !page.DescribesCollection() {
		neighbours, err := h.Catalogue.Neighbours(c.Request().Context(), p.Collection, p.Number)
		if err != nil {
			return err
		}
		page.Previous, page.Next = neighbours.Previous, neighbours.Next
	}
	html, _ := format.Lookup("html")
	var tags strings.Builder
	if err := publicity.Export(h.Setup.Engine(), p.Saved.Record, p.Saved.Created, site.Address, html).Write(&tags); err != nil {
		return err
	}
	page.DublinCore = tags.String()
	return reply.PublicPage(c, http.StatusOK, public.Record(page))
}

// recordPage holds what strangers get of a record, turned to the leaf that the address asks for.
func (h *Handler) recordPage(c echo.Context, site public.Site, record dc.Record) (page public.RecordPage, err error) {
	ctx, e := c.Request().Context(), h.Setup.Engine()
	page = public.RecordPage{
		Site: site, Record: publicity.Record(e, record), Profile: e.ProfileOf(record),
		Address: site.Address + route.PublicRecord.Path(record.Number),
	}
	page.Leaves = public.LeavesOf(page.Record.Files, h.Sender.Files.Outlook)
	if len(page.Leaves) > 0 {
		// An old link may name a page that has since been taken away, and still leads to the record.
		asked, _ := strconv.Atoi(c.QueryParam(public.LeafParameter))
		page.Shown = min(max(asked, 1), len(page.Leaves)) - 1
		if leaf := page.Leaves[page.Shown]; leaf.Kind() == asset.Image {
			h.Sender.Files.TryPreview(ctx, leaf.File.SHA256) // there may be no script to notice a broken image
		}
	}
	page.Related, err = h.relatedInPublic(c, page.Record)
	if err != nil {
		return page, err
	}
	page.DOI, err = h.Holdings.PublicDOI(ctx, record.Number)
	return page, err
}

// trailOf leads down to a record's collection. While the catalogue is off, strangers know nothing of those above it.
func (h *Handler) trailOf(c echo.Context, site public.Site, collection int64, hasPage func(id int64) bool) ([]public.TrailStep, error) {
	steps, err := h.Catalogue.Trail(c.Request().Context(), collection)
	if err != nil || len(steps) == 0 {
		return nil, err
	}
	if !site.Open {
		steps, hasPage = steps[len(steps)-1:], func(int64) bool { return false }
	}
	trail := make([]public.TrailStep, len(steps))
	for i, step := range steps {
		trail[i] = public.TrailStep{Name: step.Name, Record: step.Record}
		if hasPage(step.ID) {
			trail[i].Path = route.PublicCollection.Path(step.ID)
		}
	}
	return trail, nil
}

// relatedInPublic returns the relations that a stranger could follow with nothing but what is in public.
func (h *Handler) relatedInPublic(c echo.Context, shown dc.Record) (map[dc.Value]dc.Record, error) {
	site := visit.SiteAddress(c)
	relations, err := h.Comparer.Related(c.Request().Context(), shown, site)
	if err != nil {
		return nil, err
	}
	related := map[dc.Value]dc.Record{}
	for _, relation := range relations {
		p, err := h.publicationOf(c, relation.Other.Number)
		if errors.Is(err, store.ErrNotFound) || p.Withdrawn {
			continue
		}
		if err != nil {
			return nil, err
		}
		if other := publicity.Record(h.Setup.Engine(), p.Saved.Record); relation.HoldsFor(other, site) {
			related[relation.Value] = other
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
