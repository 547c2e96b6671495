package collections

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) listCollections(c echo.Context) error {
	ctx, e := c.Request().Context(), h.Setup.Engine()
	census, err := h.takeCensus(ctx)
	if err != nil {
		return err
	}
	list := views.CollectionsPage{Total: census.total, Unfiled: census.unfiled}
	for _, collection := range census.tree.All() {
		line := census.line(collection)
		if p, known := e.Profiles.Lookup(collection.Defaults.Profile); known && !collection.InheritsProfile {
			line.Profile = p.Name.In(visit.Locale(c).Lang())
		}
		line.Next, err = h.Collections.NextIdentifierOf(ctx, collection)
		if err != nil {
			return err
		}
		list.Collections = append(list.Collections, line)
	}
	return reply.Page(c, http.StatusOK, views.Collections(list))
}
