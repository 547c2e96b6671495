package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/store"
)

func (s *server) collectionRoutes() []route {
	return []route{
		{http.MethodGet, "/collections", viewers, s.listCollections},
		{http.MethodGet, "/collections/new", cataloguers, s.newCollection},
		{http.MethodPost, "/collections/new", cataloguers, withinFormLimit(s.createCollection)},
		{http.MethodGet, "/collections/:id", cataloguers, s.withCollection(s.editCollection)},
		{http.MethodPost, "/collections/:id", cataloguers, withinFormLimit(s.withCollection(s.saveCollection))},
		{http.MethodGet, "/collections/:id/rename", cataloguers, s.withCollection(s.showRename)},
		{http.MethodPost, "/collections/:id/rename", cataloguers, withinFormLimit(s.withCollection(s.renameCollection))},
		{http.MethodGet, "/collections/:id/remove", cataloguers, s.withCollection(s.confirmCollectionRemoval)},
		{http.MethodPost, "/collections/:id/remove", cataloguers, withinFormLimit(s.withCollection(s.removeCollection))},
	}
}

// withCollection gives a handler the collection that the address names.
func (s *server) withCollection(handle func(echo.Context, store.Collection) error) echo.HandlerFunc {
	return func(c echo.Context) error {
		collection, err := s.catalog.Store.CollectionByID(c.Request().Context(), number(c.Param("id")))
		if err != nil {
			return err
		}
		return handle(c, collection)
	}
}
