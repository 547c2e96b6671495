package holdings

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/holding"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
	pages "claru/views/holding"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func formOf(record dc.Record, held store.Holding) pages.Form {
	const longest = 200
	title, _ := record.First(dc.Title)
	held.Record = record.Number
	return pages.Form{Holding: pages.Holding(held), Title: dc.Excerpt(title.Text, longest)}
}

func (h *Handler) editHolding(c echo.Context, saved store.Saved) error {
	held, err := h.Holdings.Of(c.Request().Context(), saved.Record.Number)
	if err != nil {
		return err
	}
	return reply.Page(c, http.StatusOK, pages.Edit(formOf(saved.Record, held)))
}

func (h *Handler) saveHolding(c echo.Context, saved store.Saved) error {
	posted := c.Request().PostForm
	typed := store.Holding{Record: saved.Record.Number, Object: posted.Get("object"), DOI: posted.Get("doi"), Status: posted.Get("status")}
	err := h.Holdings.Set(c.Request().Context(), typed)
	if problem, explained := visit.Locale(c).Explain(err); explained {
		form := formOf(saved.Record, typed)
		if errors.Is(err, holding.ErrDOI) {
			form.DOIError = problem
		} else {
			form.IDError = problem
		}
		return reply.Page(c, http.StatusUnprocessableEntity, pages.Edit(form))
	}
	if err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("holding.saved", msg.Args{})})
	return reply.Redirect(c, route.Record.Path(typed.Record))
}
