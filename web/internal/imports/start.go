package imports

import (
	"github.com/labstack/echo/v4"

	"claru/internal/importer"
	"claru/internal/intake/staging"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// startImport goes back to the preview if that is out of date, or if the posted choices leave nothing to import or a file unreadable.
func (h *Handler) startImport(c echo.Context) error {
	// The second of two clicks must find the first one's job, and not take its records for a change to the catalogue.
	h.starting.Lock()
	defer h.starting.Unlock()
	upload, err := h.uploadWithChoices(c)
	if err != nil {
		return err
	}
	if upload.Job != 0 || checkCollection(upload.Choices) != nil {
		return reply.Redirect(c, viewOfUpload(upload).Path())
	}
	total, err := h.totalAsShown(c, upload)
	if err != nil {
		return err
	}
	if total == 0 {
		return reply.Redirect(c, viewOfUpload(upload).Path())
	}
	job, err := h.Importer.StartUpload(c.Request().Context(), visit.User(c), upload, total)
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(job))
}

// totalAsShown counts the records to import. If importing would not do what the page showed, it says why and counts none.
func (h *Handler) totalAsShown(c echo.Context, upload *staging.Upload) (int, error) {
	shown := shownSeal(c.Request().PostForm)
	fromPage := shown != importer.Seal{}
	if !fromPage && upload.Total() > 0 {
		return upload.Total(), nil
	}
	preview, err := h.previewOf(c, upload)
	switch {
	case err != nil:
		return 0, err
	case fromPage && shown.Choices != preview.Seal.Choices:
		reply.Notify(c, ui.Notice{Message: msg.New("import.choices-changed", msg.Args{}), Warning: true})
	case fromPage && shown.Effects != preview.Seal.Effects:
		reply.Notify(c, ui.Notice{Message: msg.New("import.catalogue-changed", msg.Args{}), Warning: true})
	case preview.CanStart():
		return preview.Total(), nil
	}
	return 0, nil
}
