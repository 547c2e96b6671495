package web

import (
	"net/http"

	"claru/internal/backup"
)

func (s *server) backupRoutes() []route {
	return []route{
		{http.MethodGet, "/settings/backups", admins, s.listBackups},
		{http.MethodGet, "/settings/backups/fresh", admins, s.downloadFreshBackup},
		{http.MethodGet, "/settings/backups/:name", admins, s.downloadDailyBackup},
	}
}

// dailyBackups still reaches the files of earlier days when none are being made.
func (s *server) dailyBackups() *backup.Daily {
	if s.config.Backups == nil {
		return &backup.Daily{Store: s.catalog.Store}
	}
	return s.config.Backups
}
