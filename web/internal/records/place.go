package records

import (
	"errors"

	"github.com/labstack/echo/v4"

	"claru/internal/search"
	"claru/store"
	"claru/views"
	"claru/views/collections"
	"claru/web/internal/present"
	"claru/web/internal/visit"
)

// placeOf returns where a record stands in the catalogue: its breadcrumbs, and the records that it names.
// A collection that is neither nested nor described needs no breadcrumbs.
func (h *Handler) placeOf(c echo.Context, saved store.Saved) (collections.Trail, []views.RelatedRecord, error) {
	in, err := h.Collections.ByID(c.Request().Context(), saved.CollectionID)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return nil, nil, err
	}
	var trail collections.Trail
	if in.ParentID != 0 || in.Record != 0 || in.Code != "" {
		trail = present.Trail(in.Lineage())
	}
	relations, err := h.Comparer.Related(c.Request().Context(), saved.Record, visit.SiteAddress(c))
	return trail, present.Related(relations), err
}

// narrowingOf returns the collection that a list is narrowed to, if it nests.
func (h *Handler) narrowingOf(c echo.Context, request search.Request) (collections.Narrowing, error) {
	filter, found := request.InCollection()
	if !found {
		return collections.Narrowing{}, nil
	}
	tree, err := h.Collections.Tree(c.Request().Context())
	for _, in := range tree.All() {
		if hasChildren := len(tree.Children(in.ID)) > 0; in.Name == filter.Text && (hasChildren || in.ParentID != 0) {
			return collections.Narrowing{Trail: present.Trail(in.Lineage()), HasChildren: hasChildren}, nil
		}
	}
	return collections.Narrowing{}, err
}
