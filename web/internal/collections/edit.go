package collections

import (
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/store"
	"claru/views"
	collectionview "claru/views/collections"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// newCollection starts one that sits in ?parent=ID, if that is given, with the next code there.
func (h *Handler) newCollection(c echo.Context) error {
	ctx, id := c.Request().Context(), c.QueryParam(collectionview.ParentParameter)
	if id == "" {
		return h.editCollection(c, store.Collection{})
	}
	parent, err := h.Collections.ByID(ctx, visit.Number(id))
	if err != nil {
		return err
	}
	code, err := h.Collections.NextCode(ctx, parent)
	if err != nil {
		return err
	}
	return h.editCollection(c, store.Collection{ParentID: parent.ID, Above: parent.Lineage(), Code: code, InheritsProfile: true})
}

func (h *Handler) editCollection(c echo.Context, collection store.Collection) error {
	tree, err := h.Collections.Tree(c.Request().Context())
	if err != nil {
		return err
	}
	e := h.Setup.Engine()
	p := e.ProfileOf(h.Collections.Start(collection))
	if collection.InheritsProfile && collection.Defaults.Profile != p.ID {
		collection.Defaults = e.Profiles.Convert(collection.Defaults, p).Record // the parent's profile has changed
	}
	next := strconv.FormatInt(collection.Counter+1, 10)
	form := views.CollectionForm{
		ID: collection.ID, Name: collection.Name, Profile: p, Defaults: collection.Defaults.Values,
		Pattern: collection.Pattern.String(), Next: next, NextAsOpened: next, Placing: placingOf(tree, collection),
	}
	return h.showCollectionForm(c, http.StatusOK, form, collection)
}

// showCollectionForm gives as the example the identifier that the collection would give next.
func (h *Handler) showCollectionForm(c echo.Context, status int, form views.CollectionForm, collection store.Collection) (err error) {
	e := h.Setup.Engine()
	form.Profiles, form.Languages = e.Profiles, e.Settings.Languages
	form.Reference = collection.Reference()
	if collection.ParentID != 0 {
		form.InheritsProfile = collection.InheritsProfile || collection.Defaults.Profile == ""
		form.Inherited = h.Collections.Inherited(collection, form.Profile)
	}
	form.Offer(dc.Rights, dc.Publisher, dc.Language)
	form.Example, err = h.Collections.NextIdentifierOf(c.Request().Context(), collection)
	if err != nil {
		return err
	}
	return reply.Page(c, status, views.CollectionEditor(form))
}

// collectionOf returns the collection that the address names.
func (h *Handler) collectionOf(c echo.Context) (store.Collection, error) {
	return h.Collections.ByID(c.Request().Context(), visit.ID(c))
}
