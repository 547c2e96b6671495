package imports

import (
	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/intake/staging"
	"claru/internal/msg"
	"claru/internal/ui"
	"claru/web/internal/reply"
)

// openUpload shows a lone record in the form and mere scans as a box, and leads anything else to its preview, for which it is kept.
func (h *Handler) openUpload(c echo.Context, upload *staging.Upload) (kept bool, err error) {
	ctx, inputs := c.Request().Context(), upload.Inputs()
	onlyScans, err := h.Importer.IsOnlyScans(ctx, inputs)
	if err != nil {
		return false, err
	}
	if onlyScans {
		return false, h.OpenAsBox(c, inputs)
	}
	if len(inputs) == 1 {
		record, notes, sole, err := h.Importer.SoleRecord(ctx, inputs[0])
		if err != nil {
			return false, err
		}
		if sole {
			return false, h.openInForm(c, inputs[0].Name, record, notes)
		}
	}
	upload.Columns, upload.Choices.Matches, err = h.Importer.RecallMatches(ctx, inputs)
	if err == nil {
		err = upload.Save()
	}
	if err != nil {
		return false, err
	}
	return true, reply.Redirect(c, viewOfUpload(upload).Path())
}

// openInForm adds nothing to the catalogue until the form is saved.
func (h *Handler) openInForm(c echo.Context, name string, record dc.Record, notes []msg.Message) error {
	opened := ui.Notice{Message: msg.New("import.opened", msg.Args{Name: name})}
	return h.OpenInForm(c, record, append([]ui.Notice{opened}, reply.Warnings(notes)...))
}
