package web

import (
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/store"
	"claru/views"
)

func (s *server) newCollection(c echo.Context) error { return s.editCollection(c, store.Collection{}) }

func (s *server) editCollection(c echo.Context, collection store.Collection) error {
	engine := s.catalog.Engine()
	p, known := engine.Profiles.Lookup(collection.Defaults.Profile)
	if !known {
		p = engine.DefaultProfile()
	}
	next := strconv.FormatInt(collection.Counter+1, 10)
	form := views.CollectionForm{
		ID: collection.ID, Name: collection.Name, Profile: p, Defaults: collection.Defaults.Values,
		Pattern: collection.Pattern.String(), Next: next, NextAsOpened: next,
	}
	return s.showCollectionForm(c, http.StatusOK, form, collection)
}

// showCollectionForm gives as the example the identifier that the collection would give next.
func (s *server) showCollectionForm(c echo.Context, status int, form views.CollectionForm, collection store.Collection) (err error) {
	engine := s.catalog.Engine()
	form.Profiles, form.Languages = engine.Profiles, engine.Settings.Languages
	form.Offer(dc.Rights, dc.Publisher, dc.Language)
	if form.Example, err = s.catalog.Store.NextIdentifier(c.Request().Context(), collection); err != nil {
		return err
	}
	return s.render(c, status, views.CollectionEditor(form))
}
