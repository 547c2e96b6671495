package collections

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) createCollection(c echo.Context) error {
	return h.saveCollection(c, store.Collection{})
}

// saveCollection also answers the buttons that only change what the form shows.
func (h *Handler) saveCollection(c echo.Context, collection store.Collection) error {
	r, l := c.Request(), visit.Locale(c)
	tree, err := h.Collections.Tree(r.Context())
	if err != nil {
		return err
	}
	form := h.readCollection(l, tree, r.PostForm, &collection)
	if action := r.PostFormValue("action"); action != "" {
		form.Press(action, r.PostFormValue("further-field"))
		return h.showCollectionForm(c, http.StatusOK, form, collection)
	}
	if form.Refused() {
		return h.showCollectionForm(c, http.StatusUnprocessableEntity, form, collection)
	}
	if collection.ID == 0 {
		_, err = h.Collections.Add(r.Context(), collection)
	} else {
		// A number that nobody touched must not undo the saves made since the form was opened.
		err = h.Collections.Update(r.Context(), collection, form.Next != form.NextAsOpened)
	}
	switch {
	case errors.Is(err, store.ErrCollectionExists):
		form.NameProblem, _ = l.Explain(h.Collections.NameTaken(r.Context(), collection.Name, collection.ParentID))
	case errors.Is(err, store.ErrCollectionCycle): // someone else has just moved the parent
		form.Placing.ParentProblem = l.Text("collection.parent.cycle")
	case errors.Is(err, store.ErrNotFound) && collection.ParentID != 0:
		form.Placing.ParentProblem = l.Text("collection.parent.gone")
	case err != nil:
		return err
	}
	if form.Refused() {
		return h.showCollectionForm(c, http.StatusUnprocessableEntity, form, collection)
	}
	reply.Notify(c, ui.Notice{Message: msg.New("collection.saved", msg.Args{Name: collection.Name})})
	return reply.Redirect(c, route.Collections.Path())
}
