package publishing

import (
	"errors"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) publishRecord(c echo.Context) error {
	record := visit.ID(c)
	notice := ui.Notice{Message: msg.New("publish.done", msg.Args{Number: record})}
	form := c.Request().PostForm
	seen, choice := visit.Number(form.Get(views.SeenRevisionInput)), publicity.ParseFileChoice(form.Get(publicity.FileChoiceInput))
	err := h.Publisher.PublishWith(c.Request().Context(), record, seen, visit.Viewer(c).Name, choice)
	if obstacle, refused := errors.AsType[msg.Message](err); refused {
		reason := visit.Locale(c).Format(obstacle.ID, obstacle.Args)
		notice = ui.Notice{Message: msg.New("publish.refused", msg.Args{Number: record, Detail: reason}), Warning: true}
	} else if err != nil {
		return err
	}
	reply.Notify(c, notice)
	return reply.Redirect(c, route.Record.Path(record))
}

func (h *Handler) withdrawRecord(c echo.Context) error {
	record := visit.ID(c)
	if err := h.Publisher.Withdraw(c.Request().Context(), record, visit.Viewer(c).Name); err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("publish.withdrawn", msg.Args{Number: record})})
	return reply.Redirect(c, route.Record.Path(record))
}
