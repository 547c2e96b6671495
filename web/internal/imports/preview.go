package imports

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/collection"
	"claru/internal/importer"
	"claru/internal/intake"
	"claru/internal/intake/staging"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) previewImport(c echo.Context) error {
	upload, err := h.uploadOf(c)
	if err != nil {
		return err
	}
	if upload.Job != 0 {
		return reply.Redirect(c, route.Job.Path(upload.Job))
	}
	reading, err := h.Importer.As(visit.User(c).Name).Preview(c.Request().Context(), upload)
	switch {
	case err != nil:
		return err
	case reading.Job != 0:
		return reply.Redirect(c, route.Job.Path(reading.Job))
	case !reading.Finished:
		return reply.Page(c, http.StatusOK, views.ImportReading(progressOf(c, upload, reading)))
	}
	return h.showPreview(c, upload, reading)
}

// showProgress answers the script of the page that waits for a reading.
func (h *Handler) showProgress(c echo.Context) error {
	upload, err := h.uploadOf(c)
	if err != nil {
		return err
	}
	return reply.Part(c, views.ImportProgress(progressOf(c, upload, h.Importer.Progress(upload))))
}

func progressOf(c echo.Context, upload *staging.Upload, reading importer.Reading) views.ImportReadingPage {
	return views.ImportReadingPage{
		ImportUpload: viewOfUpload(upload), Records: reading.Records, Starts: reading.Starts, Finished: reading.Finished,
		Still: c.QueryParam("still") != "",
	}
}

func (h *Handler) showPreview(c echo.Context, upload *staging.Upload, reading importer.Reading) (err error) {
	e, preview := h.Setup.Engine(), reading.Preview
	page := views.ImportPreviewPage{
		ImportUpload: viewOfUpload(upload), Survey: preview.Survey, Choices: preview.Choices, Shown: shownInputs(preview),
		Profiles: e.Profiles, Profile: e.Profiles.Of(e.Columns(upload.Choices).Preferred), Outdated: reading.Outdated,
	}
	if len(preview.First) > 0 {
		page.Profile = preview.First[0].Profile
	}
	page.CollectionFault, _ = visit.Locale(c).Explain(checkCollection(upload.Choices))
	page.Collections, err = h.Collections.Names(c.Request().Context())
	if err != nil {
		return err
	}
	return reply.Page(c, http.StatusOK, views.ImportPreview(page))
}

func (h *Handler) updatePreview(c echo.Context) error {
	upload, err := h.uploadWithChoices(c)
	if err != nil {
		return err
	}
	if upload.Job == 0 {
		reply.Notify(c, ui.Notice{Message: msg.New("import.updated", msg.Args{})})
	}
	return reply.Redirect(c, viewOfUpload(upload).Path())
}

func (h *Handler) uploadWithChoices(c echo.Context) (*staging.Upload, error) {
	upload, err := h.uploadOf(c)
	if err != nil || upload.Job != 0 {
		return upload, err
	}
	return upload, h.Importer.Choose(c.Request().Context(), upload, readChoices(c.Request().PostForm))
}

func checkCollection(choices intake.Choices) (err error) {
	if choices.Collection != "" {
		_, err = collection.ReadName(choices.Collection)
	}
	return err
}
