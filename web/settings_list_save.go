package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/termlist"
	"claru/internal/ui"
	"claru/views"
)

func (s *server) pasteLocalList(c echo.Context, list views.LocalList) error {
	text := c.Request().PostFormValue("terms")
	return s.saveLocalList(c, list, text, termlist.ReadText(localeOf(c).Text("term-list.pasted"), text))
}

func (s *server) uploadLocalList(c echo.Context, list views.LocalList) error {
	reading := readListUpload(c.Request())
	discardRest(c.Request())
	return s.saveLocalList(c, list, list.EditableText(), reading)
}

func readListUpload(r *http.Request) termlist.Reading {
	if parts, err := r.MultipartReader(); err == nil {
		if part, err := parts.NextPart(); err == nil && part.FileName() != "" {
			name, _ := dc.Clean(part.FileName())
			return termlist.ReadFile(name, part)
		}
	}
	return termlist.Reading{Faults: []msg.Message{msg.New("term-list.no-file", msg.Args{})}}
}

func (s *server) saveLocalList(c echo.Context, list views.LocalList, typed string, reading termlist.Reading) error {
	if len(reading.Faults) > 0 {
		form := views.LocalListForm{LocalList: list, Typed: typed, Faults: reading.Faults}
		return s.render(c, http.StatusUnprocessableEntity, views.LocalListEditor(form))
	}
	if err := s.catalog.SetLocalList(c.Request().Context(), list.Term, reading.Entries); err != nil {
		return err
	}
	notices := []ui.Notice{{Message: msg.New("term-list.saved", msg.Args{Field: list.Label, Count: len(reading.Entries)})}}
	for _, note := range reading.Notes {
		notices = append(notices, ui.Notice{Message: note, Warning: true})
	}
	s.notify(c, notices...)
	return s.redirect(c, string(views.ListsTab))
}
