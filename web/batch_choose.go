package web

import (
	"errors"
	"net/http"
	"net/url"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/internal/batch"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/search"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
)

func (s *server) chooseBatch(c echo.Context) error {
	return s.showBatchForm(c, batch.Read(batchFormOf(c)), nil)
}

// batchFormOf returns the search and the change, which come from a link or, since they may be long, from a post.
func batchFormOf(c echo.Context) url.Values {
	if c.Request().Method == http.MethodPost {
		return c.Request().PostForm
	}
	return c.QueryParams()
}

func (s *server) showBatchForm(c echo.Context, change batch.Change, faults []batch.Fault) error {
	ctx, request := c.Request().Context(), search.ReadRequest(batchFormOf(c))
	if change.Action == batch.Merge {
		return s.returnToVariants(c, request, change, faults)
	}
	counts, err := s.catalog.Matching(request).Count(ctx, search.Profile, search.Problems, search.Filled)
	if err != nil {
		return err
	}
	form := views.BatchForm{Total: counts.Total, Change: change, Faults: faults}
	form.Scope, form.Fields = s.scopeOf(request, counts)
	form.Unlisted = batch.Unlisted(form.Fields, counts.Headings[search.Filled])
	for _, problem := range counts.Headings[search.Problems] {
		for _, problem.Text = range batch.FixesOf(problem.Text) {
			form.Fixable = append(form.Fixable, problem)
		}
	}
	if form.Collections, err = s.catalog.Store.CollectionNames(ctx); err != nil {
		return err
	}
	if len(faults) > 0 {
		return s.render(c, http.StatusUnprocessableEntity, views.BatchChoose(form))
	}
	return s.render(c, http.StatusOK, views.BatchChoose(form))
}

// returnToVariants leads to where a merge is chosen.
func (s *server) returnToVariants(c echo.Context, request search.Request, change batch.Change, faults []batch.Fault) error {
	if len(faults) > 0 {
		s.notify(c, ui.Notice{Message: msg.New("batch.fault.merge", msg.Args{}), Warning: true})
	}
	return s.redirect(c, views.BrowsePage{Scope: views.Scope{Request: request}, Field: change.Field}.PathOf(views.ByVariants))
}

// scopeOf describes a search whose profiles have been counted, and returns the fields that its records can have.
func (s *server) scopeOf(request search.Request, counts search.Counts) (views.Scope, []*profile.Field) {
	engine := s.catalog.Engine()
	used := engine.ProfilesOf(counts)
	if len(used) == 0 {
		used = profile.Set{engine.DefaultProfile()}
	}
	return views.Scope{Request: request, Profiles: slices.Concat(used, engine.Profiles)}, batch.Fields(used)
}

// readChange reads the change that a request asks for, and all that is wrong with it.
func (s *server) readChange(c echo.Context) (batch.Change, []batch.Fault, error) {
	change := batch.Read(batchFormOf(c))
	if change.Action != batch.Move || change.Collection == "" {
		return change, change.Faults(), nil
	}
	collection, err := s.catalog.CollectionNamed(c.Request().Context(), change.Collection)
	if errors.Is(err, store.ErrNotFound) {
		gone := msg.New("batch.fault.collection", msg.Args{Name: change.Collection})
		return change, []batch.Fault{{Control: batch.CollectionControl, Message: gone}}, nil
	}
	change.Collection = collection.Name
	return change, change.Faults(), err
}
