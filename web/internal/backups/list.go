package backups

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/backup"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) listBackups(c echo.Context) error {
	return h.showBackups(c, http.StatusOK, refusedChoice{})
}

func (h *Handler) showBackups(c echo.Context, status int, refused refusedChoice) error {
	daily := h.Daily
	page := views.BackupsPage{Keep: daily.Keep, Folder: daily.Dir()}
	failure := daily.LastFailure()
	if failure != nil {
		page.Failed, page.Cause = failure.When, failure.Cause.Error()
		if reason, explained := reply.Explain(c, failure.Cause); explained {
			page.Cause = reason
		}
	}
	files, err := daily.List()
	// An unreadable folder is also why backups fail, and the page must be able to say so.
	if err != nil && failure == nil {
		return err
	}
	for _, file := range files {
		page.Daily = append(page.Daily, views.BackupRow(file))
	}
	safeguards := backup.SafeguardsOf(daily)
	if safeguards == nil {
		return reply.Page(c, status, views.Backups(page))
	}
	lost, err := safeguards.Files.Lost(c.Request().Context())
	if err != nil {
		visit.LogFailure(c, "listing damaged files", err) // the backups are needed all the more
	}
	view := safeguardsView{Second: safeguards.Second.Status(), Refused: refused, Round: safeguards.Files.Round(), Lost: lost}
	if warning, old := safeguards.Second.Warning(); old {
		view.Old = warning
	}
	return reply.Page(c, status, pageWithSafeguards(page, view))
}
