package collections

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
	"claru/web/internal/reply"
)

func (h *Handler) confirmCollectionRemoval(c echo.Context, collection store.Collection) error {
	return h.showCollectionRemoval(c, collection, nil)
}

func (h *Handler) removeCollection(c echo.Context, collection store.Collection) error {
	err := h.Collections.Remove(c.Request().Context(), collection.ID)
	if errors.Is(err, store.ErrCollectionInUse) || errors.Is(err, store.ErrCollectionDeposited) {
		return h.showCollectionRemoval(c, collection, err)
	}
	if err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("collection.removed", msg.Args{Name: collection.Name})})
	return reply.Redirect(c, route.Collections.Path())
}

func (h *Handler) showCollectionRemoval(c echo.Context, collection store.Collection, refusal error) error {
	census, err := h.takeCensus(c.Request().Context())
	if err != nil {
		return err
	}
	page := views.CollectionRemovalPage{Collection: census.line(collection), Refused: refusal != nil, Deposited: errors.Is(refusal, store.ErrCollectionDeposited)}
	status := http.StatusOK
	if page.Refused {
		status = http.StatusConflict
	}
	return reply.Page(c, status, views.CollectionRemoval(page))
}
