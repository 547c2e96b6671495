// Package backups lists and downloads backups.
package backups

import (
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
}
