package public

import (
	"context"
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/findingaid"
	"claru/internal/route"
	"claru/store"
	"claru/views/public"
	"claru/web/internal/paging"
	"claru/web/internal/reply"
)

const handlistRecordsPerPage = 500

func (h *Handler) showHandlist(c echo.Context, b branch) error {
	ctx := c.Request().Context()
	site, err := h.site(c)
	if err != nil {
		return err
	}
	page := public.HandlistPage{
		Profiles: h.Setup.Engine().Profiles,
		Paging:   paging.Of(c, route.PublicHandlist.Path(b.ID), handlistRecordsPerPage, b.tree.Count(b.ID)),
	}
	page.Lineage, err = h.describe(ctx, b.tree, b.tree.Lineage(b.ID))
	if err != nil {
		return err
	}
	records, err := h.recordsOf(ctx, b.contents(), page.Paging.Offset(), page.Paging.Size)
	if err != nil {
		return err
	}
	page.Aid, err = h.aidOf(ctx, b, records)
	if err != nil {
		return err
	}
	return reply.PublicPage(c, http.StatusOK, public.Handlist(site, page))
}

// aidOf lays some of a collection's records out under those of its parts that hold them.
func (h *Handler) aidOf(ctx context.Context, b branch, records []dc.Record) (findingaid.Aid, error) {
	held := map[string][]dc.Record{} // by the name of their collection
	for _, record := range records {
		held[record.Collection] = append(held[record.Collection], record)
	}
	parts, needed := b.tree.Within(b.ID), map[int64]bool{b.ID: true}
	for _, part := range slices.Backward(parts) {
		if needed[part.ID] || len(held[part.Name]) > 0 {
			needed[part.ID], needed[part.ParentID] = true, true
		}
	}
	parts = slices.DeleteFunc(slices.Clone(parts), func(part store.Collection) bool { return !needed[part.ID] })
	described, err := h.describe(ctx, b.tree, parts)
	if err != nil {
		return findingaid.Aid{}, err
	}
	units := make(map[int64]*findingaid.Unit, len(parts))
	for i, part := range described {
		unit := &findingaid.Unit{IsCollection: true, Record: part.Record, Name: part.Name, Level: part.Level, Code: part.Reference}
		for _, record := range held[part.Name] {
			if record.Number != part.Record.Number {
				unit.Below = append(unit.Below, &findingaid.Unit{Record: record})
			}
		}
		units[part.ID] = unit
		if parent, below := units[parts[i].ParentID]; below {
			parent.Below = append(parent.Below, unit)
		}
	}
	aid := findingaid.Aid{Units: []*findingaid.Unit{units[b.ID]}}
	aid.Sort()
	return aid, nil
}
