package batches

import (
	"errors"
	"net/http"
	"net/url"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/internal/batch"
	"claru/internal/msg"
	"claru/internal/search"
	"claru/internal/ui"
	"claru/internal/vocabulary"
	"claru/store"
	"claru/views"
	"claru/web/internal/present"
	"claru/web/internal/reply"
)

func (h *Handler) chooseBatch(c echo.Context) error {
	return h.showBatchForm(c, batch.Read(batchFormOf(c)), nil)
}

// batchFormOf returns the search and the change, which come from a link or, since they may be long, from a post.
func batchFormOf(c echo.Context) url.Values {
	if c.Request().Method == http.MethodPost {
		return c.Request().PostForm
	}
	return c.QueryParams()
}

func (h *Handler) showBatchForm(c echo.Context, change batch.Change, faults []batch.Fault) error {
	ctx, request := c.Request().Context(), search.ReadRequest(batchFormOf(c))
	if change.Action == batch.Merge {
		return h.returnToVariants(c, request, change, faults)
	}
	counts, err := h.Finder.Matching(request).Count(ctx, search.Profile, search.Problems, search.Filled)
	if err != nil {
		return err
	}
	form := views.BatchForm{Total: counts.Total, Change: change, Faults: faults}
	form.Scope, form.Fields = present.Scope(h.Setup.Engine(), request, counts)
	form.Unlisted = batch.Unlisted(form.Fields, counts.Headings[search.Filled])
	for _, field := range form.Fields {
		if slices.ContainsFunc(h.Vocabularies.For(ctx, field.Term), func(v vocabulary.Vocabulary) bool { return v.Places == 0 }) {
			form.Matchable = append(form.Matchable, field)
		}
	}
	for _, problem := range counts.Headings[search.Problems] {
		for _, fix := range batch.FixesOf(problem.Text) {
			problem.Text = fix
			form.Fixable = append(form.Fixable, problem)
		}
	}
	form.Collections, err = h.Collections.Names(ctx)
	if err != nil {
		return err
	}
	if len(faults) > 0 {
		return reply.Page(c, http.StatusUnprocessableEntity, views.BatchChoose(form))
	}
	return reply.Page(c, http.StatusOK, views.BatchChoose(form))
}

// returnToVariants leads to where a merge is chosen.
func (h *Handler) returnToVariants(c echo.Context, request search.Request, change batch.Change, faults []batch.Fault) error {
	if len(faults) > 0 {
		reply.Notify(c, ui.Notice{Message: msg.New("batch.fault.merge", msg.Args{}), Warning: true})
	}
	return reply.Redirect(c, views.BrowsePage{Scope: views.Scope{Request: request}, Field: change.Field}.PathOf(views.ByVariants))
}

// readChange reads the change that a request asks for, and all that is wrong with it.
func (h *Handler) readChange(c echo.Context) (batch.Change, []batch.Fault, error) {
	change := batch.Read(batchFormOf(c))
	if change.Action != batch.Move || change.Collection == "" {
		return change, change.Faults(), nil
	}
	collection, err := h.Collections.Named(c.Request().Context(), change.Collection)
	if errors.Is(err, store.ErrNotFound) {
		gone := msg.New("batch.fault.collection", msg.Args{Name: change.Collection})
		return change, []batch.Fault{{Control: batch.CollectionControl, Message: gone}}, nil
	}
	change.Collection = collection.Name
	return change, change.Faults(), err
}
