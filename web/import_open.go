package web

import (
	"io"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/views"
	"claru/views/ui"
)

func (s *server) showImport(c echo.Context) error {
	return s.render(c, http.StatusOK, views.Import(""))
}

// openFile shows an uploaded record in a new form. Nothing enters the catalogue until that is saved.
func (s *server) openFile(c echo.Context) error {
	name, entry, err := s.readUpload(c)
	if reason, explained := localeOf(c).Explain(err); explained {
		// A browser that is cut off while sending shows its own error page, and not the reason.
		_, _ = io.CopyN(io.Discard, c.Request().Body, maxReturnedFormBytes)
		return s.render(c, http.StatusUnprocessableEntity, views.Import(reason))
	}
	if err != nil {
		return refuse(http.StatusBadRequest, err)
	}
	entry.Record.Number = 0
	notices := []ui.Notice{{Message: msg.New("import.opened", msg.Args{Name: name})}}
	for _, note := range entry.Notes {
		notices = append(notices, ui.Notice{Message: note, Warning: true})
	}
	view, _ := s.keptView(c, s.openForm(entry.Record, 0))
	return s.showForm(c, http.StatusOK, view, notices...)
}

// readUpload streams the post's one file, which must hold one record.
func (s *server) readUpload(c echo.Context) (name string, only format.Entry, err error) {
	parts, err := c.Request().MultipartReader()
	if err != nil {
		return "", only, msg.New("import.no-file", msg.Args{})
	}
	file, err := parts.NextPart()
	if err != nil || file.FileName() == "" {
		return "", only, msg.New("import.no-file", msg.Args{})
	}
	name, _ = dc.Clean(file.FileName())
	count := 0
	for entry, err := range s.catalog.Engine().Read(name, file, "") {
		if err != nil {
			return name, only, err
		}
		if count++; count > 1 {
			return name, only, msg.New("import.several", msg.Args{Name: name})
		}
		only = entry
	}
	if count == 0 {
		return name, only, msg.New("import.none", msg.Args{Name: name})
	}
	return name, only, nil
}
