package settings

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/termlist"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/posted"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Lists) pasteLocalList(c echo.Context, list views.LocalList) error {
	text := c.Request().PostFormValue("terms")
	return h.saveLocalList(c, list, text, termlist.ReadText(visit.Locale(c).Text("term-list.pasted"), text))
}

func (h *Lists) uploadLocalList(c echo.Context, list views.LocalList) error {
	reading := readListUpload(c.Request())
	posted.DiscardRest(c.Request())
	return h.saveLocalList(c, list, list.EditableText(), reading)
}

func readListUpload(r *http.Request) termlist.Reading {
	name, content, sent := posted.File(r)
	if !sent {
		return termlist.Reading{Faults: []msg.Message{msg.New("term-list.no-file", msg.Args{})}}
	}
	return termlist.ReadFile(name, content)
}

func (h *Lists) saveLocalList(c echo.Context, list views.LocalList, typed string, reading termlist.Reading) error {
	if len(reading.Faults) > 0 {
		form := views.LocalListForm{LocalList: list, Typed: typed, Faults: reading.Faults}
		return reply.Page(c, http.StatusUnprocessableEntity, views.LocalListEditor(form))
	}
	if err := h.Setup.SetLocalList(c.Request().Context(), list.Term, reading.Entries); err != nil {
		return err
	}
	notices := []ui.Notice{{Message: msg.New("term-list.saved", msg.Args{Field: list.Label, Count: len(reading.Entries)})}}
	notices = append(notices, reply.Warnings(reading.Notes)...)
	reply.Notify(c, notices...)
	return reply.Redirect(c, route.LocalLists.Path())
}
