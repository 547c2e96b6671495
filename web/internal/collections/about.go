package collections

import (
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/store"
	"claru/views"
	collectionview "claru/views/collections"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) showAbout(c echo.Context, chosen store.Collection) error {
	ctx := c.Request().Context()
	census, err := h.takeCensus(ctx)
	if err != nil {
		return err
	}
	cover, err := h.Collections.Cover(ctx, chosen)
	if err != nil {
		return err
	}
	page := collectionview.AboutPage{Counted: census.counted(chosen), Above: present.Trail(chosen.Above), Cover: cover.File.SHA256}
	for _, child := range census.tree.Children(chosen.ID) {
		page.Children = append(page.Children, census.counted(child))
	}
	page.Next, err = h.Collections.NextIdentifierOf(ctx, chosen)
	if err == nil && chosen.Record != 0 {
		err = h.addDescription(c, &page, chosen.Record)
	}
	if err != nil {
		return err
	}
	return reply.Page(c, http.StatusOK, collectionview.About(page))
}

func (h *Handler) addDescription(c echo.Context, page *collectionview.AboutPage, number int64) error {
	saved, err := h.Records.Record(c.Request().Context(), number)
	if err != nil {
		return err
	}
	relations, err := h.Comparer.Related(c.Request().Context(), saved.Record, visit.SiteAddress(c))
	page.Record = number
	page.Description = views.RecordValues(h.Setup.Engine().ProfileOf(saved.Record), saved.Record, present.Related(relations))
	isReference := func(v dc.Value) bool { return engine.IsIdentifier(v) && v.Text == page.Reference }
	page.CodeDiffers = page.Reference != "" && !slices.ContainsFunc(saved.Record.Values, isReference)
	return err
}
