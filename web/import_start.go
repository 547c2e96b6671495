package web

import (
	"context"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/views"
)

// startImport goes back to the preview if the posted choices leave nothing to import, or a file unreadable.
func (s *server) startImport(c echo.Context) error {
	upload, err := s.uploadWithChoices(c)
	if err != nil {
		return err
	}
	total := upload.Total()
	if upload.Job == 0 && total == 0 {
		survey, err := s.surveyOf(c, upload)
		if err != nil {
			return err
		}
		if survey.CanStart() {
			total = survey.Total()
		}
	}
	if upload.Job != 0 || total == 0 || checkCollection(upload.Choices) != nil {
		return s.redirect(c, viewOfUpload(upload).Path())
	}
	ctx := context.WithoutCancel(c.Request().Context())
	if err := s.catalog.RememberMatches(ctx, upload.Columns, upload.Choices.Matches); err != nil {
		return err
	}
	job, err := s.catalog.StartJob(ctx, s.catalog.Importing(ctx, catalog.Import{
		Inputs: upload.Inputs(), Choices: upload.Choices, Total: total, Author: viewerOf(c).Name, Token: upload.Token,
		Ended: func() { _ = upload.DropFiles() }, // or else a sweep will
	}))
	if err == nil {
		err = upload.NoteJob(job)
	}
	if err != nil {
		return err
	}
	return s.redirect(c, views.JobPath(job, ""))
}
