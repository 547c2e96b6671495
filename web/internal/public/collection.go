package public

import (
	"context"
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/publish"
	"claru/internal/route"
	"claru/internal/search"
	"claru/store"
	"claru/views/public"
	"claru/web/internal/paging"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

const branchesPerPage = 100

// branch is a collection in the tree that strangers know.
type branch struct {
	store.Collection
	tree publish.Tree
}

func (h *Handler) findCollection(c echo.Context) (branch, error) {
	tree, err := h.Catalogue.Collections(c.Request().Context())
	if err != nil {
		return branch{}, err
	}
	collection, found := tree.Find(visit.ID(c))
	if !found {
		return branch{}, echo.ErrNotFound
	}
	return branch{collection, tree}, nil
}

// contents asks for the records in the collection and below it, in reference order.
func (b branch) contents() search.Request {
	return search.Request{Sort: "identifier"}.With(search.Filter{Kind: search.Within, Text: b.Name})
}

func (h *Handler) showCollection(c echo.Context, b branch) error {
	ctx := c.Request().Context()
	site, err := h.site(c)
	if err != nil {
		return err
	}
	lineage, err := h.describe(ctx, b.tree, b.tree.Lineage(b.ID))
	if err != nil {
		return err
	}
	page := public.CollectionPage{Collection: lineage[len(lineage)-1], Above: lineage[:len(lineage)-1]}
	children, below := b.tree.Children(b.ID), b.tree.Within(b.ID)[1:]
	page.Pruned = len(below) > branchesPerPage && len(below) > len(children)
	children, page.Paging = paging.Slice(c, route.PublicCollection.Path(b.ID), children, branchesPerPage)
	if len(below) > branchesPerPage {
		below = children
	}
	described, err := h.describe(ctx, b.tree, below)
	if err != nil {
		return err
	}
	page.Below = nested(b.ID, below, described)
	page.Records, err = h.firstItemsOf(ctx, b)
	if err != nil {
		return err
	}
	return reply.PublicPage(c, http.StatusOK, public.CollectionShow(site, page))
}

// firstItemsOf passes over the records that describe collections, since the page shows those as collections.
func (h *Handler) firstItemsOf(ctx context.Context, b branch) ([]dc.Record, error) {
	descriptions := b.tree.Descriptions(b.ID)
	numbers, _, err := h.Catalogue.Matching(b.contents()).Page(ctx, 0, recordsShown+len(descriptions))
	if err != nil {
		return nil, err
	}
	numbers = slices.DeleteFunc(numbers, func(number int64) bool { return slices.Contains(descriptions, number) })
	return h.Catalogue.Records(ctx, numbers[:min(len(numbers), recordsShown)])
}

// nested returns the descriptions of a parent's children, each with those below it. The two lists are in one order.
func nested(parent int64, collections []store.Collection, described []public.Collection) (children []public.Collection) {
	for i, collection := range collections {
		if collection.ParentID == parent {
			child := described[i]
			child.Below = nested(collection.ID, collections, described)
			children = append(children, child)
		}
	}
	return children
}

// describe returns collections with their own records and their covers.
func (h *Handler) describe(ctx context.Context, tree publish.Tree, collections []store.Collection) ([]public.Collection, error) {
	var numbers []int64
	for _, c := range collections {
		numbers = append(numbers, c.Record, c.Cover)
	}
	records, err := h.Catalogue.Records(ctx, numbers)
	if err != nil {
		return nil, err
	}
	byNumber := make(map[int64]dc.Record, len(records))
	for _, record := range records {
		byNumber[record.Number] = record
	}
	described := make([]public.Collection, len(collections))
	for i, c := range collections {
		descriptions := len(tree.Descriptions(c.ID))
		described[i] = public.Collection{
			ID: c.ID, Name: c.Name, Reference: tree.Reference(c.ID), Level: c.Level,
			Count: tree.Count(c.ID) - descriptions, Descriptions: descriptions,
			Record: byNumber[c.Record], Cover: byNumber[c.Cover],
		}
	}
	return described, nil
}

// recordsOf returns a run of the records that match a request.
func (h *Handler) recordsOf(ctx context.Context, request search.Request, offset, limit int) ([]dc.Record, error) {
	numbers, _, err := h.Catalogue.Matching(request).Page(ctx, offset, limit)
	if err != nil {
		return nil, err
	}
	return h.Catalogue.Records(ctx, numbers)
}
