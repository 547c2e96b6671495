package vocabularies

import (
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/internal/vocabulary"
	view "claru/views/vocabularies"
	"claru/web/internal/reply"
)

func (h *Handler) change(c echo.Context, v view.Vocabulary) error {
	ctx, posted := c.Request().Context(), c.Request().PostForm
	opened, typed := v.Details, detailsOf(posted, "")
	if posted.Has(view.Opened + view.NameControl) {
		opened = detailsOf(posted, view.Opened)
	}
	saved, err := h.Library.Change(ctx, v.ID, vocabulary.Details(opened), vocabulary.Details(typed))
	if err == nil {
		reply.Notify(c, ui.Notice{Message: msg.New("vocabularies.changed", msg.Args{Name: saved.Name})})
		return reply.Redirect(c, route.Vocabularies.Path())
	}
	reason, explained := reply.Explain(c, err)
	if !explained {
		return err
	}
	form := h.form(c, typed)
	form.Opened, form.Refusal = opened, reason
	return h.showOne(c, statusOfRefusal(err), v, form)
}

// detailsOf reads the controls whose names have a prefix.
func detailsOf(form url.Values, prefix string) view.Details {
	details := view.Details{Name: dc.OneLine(form.Get(prefix + view.NameControl)), Scheme: dc.OneLine(form.Get(prefix + view.SchemeControl))}
	for _, term := range form[prefix+view.FieldControl] {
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
