package backups

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/views"
	"claru/web/internal/reply"
)

func (h *Handler) listBackups(c echo.Context) error {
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
	return reply.Page(c, http.StatusOK, views.Backups(page))
}
