package collections

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/collection"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) showRename(c echo.Context, chosen store.Collection) error {
	form := views.CollectionRenameForm{Collection: census{}.line(chosen), Typed: chosen.Name}
	return reply.Page(c, http.StatusOK, views.CollectionRename(form))
}

func (h *Handler) renameCollection(c echo.Context, chosen store.Collection) error {
	typed := c.Request().PostFormValue("name")
	name, err := collection.ReadName(typed)
	if err == nil {
		err = h.Collections.Rename(c.Request().Context(), chosen.ID, name)
	}
	if errors.Is(err, store.ErrCollectionExists) {
		err = h.Collections.NameTaken(c.Request().Context(), name, chosen.ParentID)
	}
	if problem, explained := visit.Locale(c).Explain(err); explained {
		form := views.CollectionRenameForm{Collection: census{}.line(chosen), Typed: typed, Problem: problem}
		return reply.Page(c, http.StatusUnprocessableEntity, views.CollectionRename(form))
	}
	if err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("collection.renamed", msg.Args{Name: name})})
	return reply.Redirect(c, route.Collections.Path())
}
