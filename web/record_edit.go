package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/editor"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/ui"
)

// editRecord opens a record's form. With ?download=FORMAT the browser also fetches the file,
// so that a download which saved first leaves the form at the new revision.
func (s *server) editRecord(c echo.Context) error {
	saved, err := s.recordOf(c)
	if err != nil {
		return err
	}
	var notices []ui.Notice
	if saved.Binned {
		notices = append(notices, ui.Notice{Message: msg.New("record.editing-binned", msg.Args{}), Warning: true})
	}
	if f, known := format.Lookup(c.QueryParam("download")); known {
		c.Response().Header().Set("Refresh", "0; url="+s.basePath+exportPath(saved.Record.Number, f))
	}
	f := s.openForm(saved.Record, saved.Revision)
	// Whoever saved without script has not yet seen what the catalogue says of their changes.
	f.Pinned, f.Recheck = c.QueryParams()[editor.PinInput], saved.Author == viewerOf(c).Name
	view := s.viewOf(c, f)
	view.UpToDate, f.Recheck = true, len(view.Remarks) > 0
	return s.showForm(c, http.StatusOK, view, notices...)
}
