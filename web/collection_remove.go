package web

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
)

func (s *server) confirmCollectionRemoval(c echo.Context, collection store.Collection) error {
	return s.showCollectionRemoval(c, http.StatusOK, collection)
}

func (s *server) removeCollection(c echo.Context, collection store.Collection) error {
	err := s.catalog.Store.RemoveCollection(c.Request().Context(), collection.ID)
	if errors.Is(err, store.ErrCollectionInUse) {
		return s.showCollectionRemoval(c, http.StatusConflict, collection)
	}
	if err != nil {
		return err
	}
	s.notify(c, ui.Notice{Message: msg.New("collection.removed", msg.Args{Name: collection.Name})})
	return s.redirect(c, "/collections")
}

func (s *server) showCollectionRemoval(c echo.Context, status int, collection store.Collection) error {
	sizes, _, err := s.collectionSizes(c.Request().Context())
	if err != nil {
		return err
	}
	page := views.CollectionRemovalPage{Collection: collectionLine(collection, sizes), Refused: status == http.StatusConflict}
	return s.render(c, status, views.CollectionRemoval(page))
}
