package vocabularies

import (
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	view "claru/views/vocabularies"
	"claru/web/internal/reply"
)

func (h *Handler) change(c echo.Context, v view.Vocabulary) error {
	typed := detailsOf(c.Request().PostForm)
	err := h.Library.Change(c.Request().Context(), v.ID, typed.Name, typed.Scheme, typed.Fields)
	if err == nil {
		reply.Notify(c, ui.Notice{Message: msg.New("vocabularies.changed", msg.Args{Name: typed.Name})})
		return reply.Redirect(c, route.Vocabularies.Path())
	}
	reason, explained := reply.Explain(c, err)
	if !explained {
		return err
	}
	form := h.form(c, typed)
	form.Refusal = reason
	return h.showOne(c, statusOfRefusal(err), v, form)
}

func detailsOf(form url.Values) view.Details {
	details := view.Details{Name: dc.OneLine(form.Get(view.NameControl)), Scheme: dc.OneLine(form.Get(view.SchemeControl))}
	for _, term := range form[view.FieldControl] {
		details.Fields = append(details.Fields, dc.Term(dc.OneLine(term)))
	}
	return details
}

// statusOfRefusal returns the status of a form that is handed back with the reason.
func statusOfRefusal(err error) int {
	if status := reply.StatusOf(err); status != http.StatusInternalServerError {
		return status
	}
	return http.StatusUnprocessableEntity
}

func confirmRemoval(c echo.Context, v view.Vocabulary) error {
	return reply.Page(c, http.StatusOK, view.Removal(v))
}

func (h *Handler) remove(c echo.Context, v view.Vocabulary) error {
	if err := h.Library.Remove(c.Request().Context(), v.ID); err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("vocabularies.removed", msg.Args{Name: v.Name})})
	return reply.Redirect(c, route.Vocabularies.Path())
}
