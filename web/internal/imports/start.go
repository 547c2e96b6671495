package imports

import (
	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// startImport goes back to the preview if the posted choices leave nothing to import, or a file unreadable.
func (h *Handler) startImport(c echo.Context) error {
	upload, err := h.uploadWithChoices(c)
	if err != nil {
		return err
	}
	total := upload.Total()
	if upload.Job == 0 && total == 0 {
		survey, err := h.surveyOf(c, upload)
		if err != nil {
			return err
		}
		if survey.CanStart() {
			total = survey.Total()
		}
	}
	if upload.Job != 0 || total == 0 || checkCollection(upload.Choices) != nil {
		return reply.Redirect(c, viewOfUpload(upload).Path())
	}
	job, err := h.Importer.StartUpload(c.Request().Context(), visit.User(c), upload, total)
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(job))
}
