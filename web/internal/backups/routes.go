// Package backups lists and downloads backups, and has the second folder and the mending of attached files.
package backups

import (
	"github.com/labstack/echo/v4"

	"claru/internal/backup"
	"claru/internal/checklist"
	"claru/internal/route"
	"claru/web/internal/router"
)

// Handler answers the routes of backups.
type Handler struct {
	Daily     *backup.Daily
	Checklist *checklist.Checklist
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Backups, h.listBackups)
	r.Handle(route.FreshBackup, h.downloadFreshBackup)
	r.Handle(route.DailyBackup, h.downloadDailyBackup)
	r.Handle(route.ChooseSecondFolder, h.withSafeguards(h.chooseFolder))
	r.Handle(route.CopyToSecondFolder, h.withSafeguards(h.copyNow))
	r.Handle(route.StopSecondFolder, h.withSafeguards(stopCopying))
	r.Handle(route.PutFilesBack, h.withSafeguards(putBack))
	r.Handle(route.UploadOriginal, h.withSafeguards(uploadOriginal))
}

// withSafeguards is for the routes that a site has only if its program runs the safeguards.
func (h *Handler) withSafeguards(handle func(echo.Context, *backup.Safeguards) error) echo.HandlerFunc {
	return func(c echo.Context) error {
		safeguards := backup.SafeguardsOf(h.Daily)
		if safeguards == nil {
			return echo.ErrNotFound
		}
		return handle(c, safeguards)
	}
}
