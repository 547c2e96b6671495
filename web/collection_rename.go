package web

import (
	"context"
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/msg"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
)

func (s *server) showRename(c echo.Context, collection store.Collection) error {
	form := views.CollectionRenameForm{Collection: collectionLine(collection, nil), Typed: collection.Name}
	return s.render(c, http.StatusOK, views.CollectionRename(form))
}

func (s *server) renameCollection(c echo.Context, collection store.Collection) error {
	typed := c.Request().PostFormValue("name")
	name, err := catalog.ReadCollectionName(typed)
	if err == nil {
		// Whoever tires of waiting and closes the tab still means every record to follow.
		err = s.catalog.RenameCollection(context.WithoutCancel(c.Request().Context()), collection.ID, name, viewerOf(c).Name)
	}
	if errors.Is(err, store.ErrCollectionExists) {
		err = msg.New("collection.name.taken", msg.Args{})
	}
	if problem, explained := localeOf(c).Explain(err); explained {
		form := views.CollectionRenameForm{Collection: collectionLine(collection, nil), Typed: typed, Problem: problem}
		return s.render(c, http.StatusUnprocessableEntity, views.CollectionRename(form))
	}
	if err != nil {
		return errors.Join(msg.New("collection.rename.stopped", msg.Args{}), err)
	}
	s.notify(c, ui.Notice{Message: msg.New("collection.renamed", msg.Args{Name: name})})
	return s.redirect(c, "/collections")
}
