package collections

import (
	"context"
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) showRename(c echo.Context, collection store.Collection) error {
	form := views.CollectionRenameForm{Collection: collectionLine(collection, nil), Typed: collection.Name}
	return reply.Page(c, http.StatusOK, views.CollectionRename(form))
}

func (h *Handler) renameCollection(c echo.Context, collection store.Collection) error {
	typed := c.Request().PostFormValue("name")
	name, err := catalog.ReadCollectionName(typed)
	if err == nil {
		// Whoever tires of waiting and closes the tab still means every record to follow.
		err = h.Collections.RenameCollection(context.WithoutCancel(c.Request().Context()), collection.ID, name, visit.Viewer(c).Name)
	}
	if errors.Is(err, store.ErrCollectionExists) {
		err = msg.New("collection.name.taken", msg.Args{})
	}
	if problem, explained := visit.Locale(c).Explain(err); explained {
		form := views.CollectionRenameForm{Collection: collectionLine(collection, nil), Typed: typed, Problem: problem}
		return reply.Page(c, http.StatusUnprocessableEntity, views.CollectionRename(form))
	}
	if err != nil {
		return errors.Join(msg.New("collection.rename.stopped", msg.Args{}), err)
	}
	reply.Notify(c, ui.Notice{Message: msg.New("collection.renamed", msg.Args{Name: name})})
	return reply.Redirect(c, route.Collections.Path())
}
