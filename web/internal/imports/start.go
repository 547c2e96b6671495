package imports

import (
	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// startImport goes back to the preview if that is out of date, or if the posted choices leave nothing to import or a file unreadable.
// So it does for a long upload, whose progress that page shows until the import starts.
func (h *Handler) startImport(c echo.Context) error {
	upload, err := h.uploadWithChoices(c)
	if err != nil {
		return err
	}
	if upload.Job != 0 && !upload.Choices.Equal(readChoices(c.Request().PostForm)) {
		reply.Notify(c, ui.Notice{Message: msg.New("import.started-elsewhere", msg.Args{}), Warning: true})
		return reply.Redirect(c, route.Job.Path(upload.Job))
	}
	if upload.Job != 0 || checkCollection(upload.Choices) != nil {
		return reply.Redirect(c, viewOfUpload(upload).Path())
	}
	job, err := h.Importer.Start(c.Request().Context(), visit.User(c), upload, shownSeal(c.Request().PostForm))
	if err != nil {
		return err
	}
	if job == 0 {
		return reply.Redirect(c, viewOfUpload(upload).Path())
	}
	return reply.Redirect(c, route.Job.Path(job))
}
