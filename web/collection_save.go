package web

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/ui"
	"claru/store"
)

func (s *server) createCollection(c echo.Context) error {
	return s.saveCollection(c, store.Collection{})
}

// saveCollection also answers the buttons that only change what the form shows.
func (s *server) saveCollection(c echo.Context, collection store.Collection) error {
	r, l := c.Request(), localeOf(c)
	form := readCollection(l, s.catalog.Engine(), r.PostForm, &collection)
	if action := r.PostFormValue("action"); action != "" {
		form.Press(action, r.PostFormValue("further-field"))
		return s.showCollectionForm(c, http.StatusOK, form, collection)
	}
	if form.Refused() {
		return s.showCollectionForm(c, http.StatusUnprocessableEntity, form, collection)
	}
	var err error
	if collection.ID == 0 {
		_, err = s.catalog.Store.AddCollection(r.Context(), collection)
	} else {
		// A number that nobody touched must not undo the saves made since the form was opened.
		err = s.catalog.Store.UpdateCollection(r.Context(), collection, form.Next != form.NextAsOpened)
	}
	if errors.Is(err, store.ErrCollectionExists) {
		form.NameProblem = l.Text("collection.name.taken")
		return s.showCollectionForm(c, http.StatusUnprocessableEntity, form, collection)
	}
	if err != nil {
		return err
	}
	s.notify(c, ui.Notice{Message: msg.New("collection.saved", msg.Args{Name: collection.Name})})
	return s.redirect(c, "/collections")
}
