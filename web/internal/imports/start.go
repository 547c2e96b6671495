package imports

import (
	"context"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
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
	ctx := context.WithoutCancel(c.Request().Context())
	if err := h.Importer.RememberMatches(ctx, upload.Columns, upload.Choices.Matches); err != nil {
		return err
	}
	job, err := h.Jobs.StartJob(ctx, h.Importer.Importing(ctx, catalog.Import{
		Inputs: upload.Inputs(), Choices: upload.Choices, Total: total, Author: visit.Viewer(c).Name, Token: upload.Token,
		Ended: func() { _ = upload.DropFiles() }, // or else a sweep will
	}))
	if err == nil {
		err = upload.NoteJob(job)
	}
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(job))
}
