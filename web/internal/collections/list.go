package collections

import (
	"context"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/search"
	"claru/store"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) listCollections(c echo.Context) error {
	ctx, e := c.Request().Context(), h.Setup.Engine()
	collections, err := h.Collections.All(ctx)
	if err != nil {
		return err
	}
	sizes, total, err := h.collectionSizes(ctx)
	if err != nil {
		return err
	}
	list := views.CollectionsPage{Total: total, Unfiled: sizes[""]}
	for _, collection := range collections {
		line := collectionLine(collection, sizes)
		if p, known := e.Profiles.Lookup(collection.Defaults.Profile); known {
			line.Profile = p.Name.In(visit.Locale(c).Lang())
		}
		if line.Next, err = h.Collections.NextIdentifierOf(ctx, collection); err != nil {
			return err
		}
		list.Collections = append(list.Collections, line)
	}
	return reply.Page(c, http.StatusOK, views.Collections(list))
}

// collectionSizes counts the records outside the bin by the name of their collection, which may be "".
func (h *Handler) collectionSizes(ctx context.Context) (sizes map[string]int, total int, err error) {
	counts, err := h.Finder.Matching(search.Request{}).Count(ctx, search.Collection)
	sizes = map[string]int{"": counts.Total}
	for _, heading := range counts.Headings[search.Collection] {
		sizes[heading.Text] = heading.Count
		sizes[""] -= heading.Count
	}
	return sizes, counts.Total, err
}

func collectionLine(collection store.Collection, sizes map[string]int) views.Collection {
	return views.Collection{ID: collection.ID, Name: collection.Name, Records: sizes[collection.Name]}
}
