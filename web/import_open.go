package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/intake/staging"
	"claru/internal/msg"
	"claru/internal/ui"
)

// openUpload shows a lone record in the form, and leads anything else to its preview, for which it is kept.
func (s *server) openUpload(c echo.Context, upload *staging.Upload) (kept bool, err error) {
	ctx, inputs := c.Request().Context(), upload.Inputs()
	if len(inputs) == 1 {
		record, notes, sole, err := s.catalog.SoleRecord(ctx, inputs[0])
		if err != nil {
			return false, err
		}
		if sole {
			return false, s.openInForm(c, inputs[0].Name, record, notes)
		}
	}
	if upload.Columns, upload.Choices.Matches, err = s.catalog.RecallMatches(ctx, inputs); err == nil {
		err = upload.Save()
	}
	if err != nil {
		return false, err
	}
	return true, s.redirect(c, viewOfUpload(upload).Path())
}

// openInForm adds nothing to the catalogue until the form is saved.
func (s *server) openInForm(c echo.Context, name string, record dc.Record, notes []msg.Message) error {
	notices := []ui.Notice{{Message: msg.New("import.opened", msg.Args{Name: name})}}
	for _, note := range notes {
		notices = append(notices, ui.Notice{Message: note, Warning: true})
	}
	return s.showForm(c, http.StatusOK, s.keptView(c, s.openForm(record, 0)), notices...)
}
