package collections

import (
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/store"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) newCollection(c echo.Context) error { return h.editCollection(c, store.Collection{}) }

func (h *Handler) editCollection(c echo.Context, collection store.Collection) error {
	e := h.Setup.Engine()
	p, known := e.Profiles.Lookup(collection.Defaults.Profile)
	if !known {
		p = e.DefaultProfile()
	}
	next := strconv.FormatInt(collection.Counter+1, 10)
	form := views.CollectionForm{
		ID: collection.ID, Name: collection.Name, Profile: p, Defaults: collection.Defaults.Values,
		Pattern: collection.Pattern.String(), Next: next, NextAsOpened: next,
	}
	return h.showCollectionForm(c, http.StatusOK, form, collection)
}

// showCollectionForm gives as the example the identifier that the collection would give next.
func (h *Handler) showCollectionForm(c echo.Context, status int, form views.CollectionForm, collection store.Collection) (err error) {
	e := h.Setup.Engine()
	form.Profiles, form.Languages = e.Profiles, e.Settings.Languages
	form.Offer(dc.Rights, dc.Publisher, dc.Language)
	if form.Example, err = h.Collections.NextIdentifierOf(c.Request().Context(), collection); err != nil {
		return err
	}
	return reply.Page(c, status, views.CollectionEditor(form))
}

// collectionOf returns the collection that the address names.
func (h *Handler) collectionOf(c echo.Context) (store.Collection, error) {
	return h.Collections.ByID(c.Request().Context(), visit.ID(c))
}
