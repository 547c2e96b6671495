package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/store"
)

func (s *server) recordRoutes() []route {
	return []route{
		{http.MethodGet, "/records", viewers, s.listRecords},
		{http.MethodPost, "/records", cataloguers, s.postRecord},
		{http.MethodGet, "/records/filters", viewers, s.showFilters},
		{http.MethodGet, "/records/new", cataloguers, s.newRecord},
		{http.MethodPost, "/records/live", cataloguers, s.followTyping},
		{http.MethodPost, "/records/examples", cataloguers, withinFormLimit(s.addExamples)},
		{http.MethodGet, "/records/:id", viewers, s.showRecord},
		{http.MethodGet, "/records/:id/edit", cataloguers, s.editRecord},
		{http.MethodGet, "/records/:id/export/:format", viewers, s.exportRecord},
		{http.MethodGet, "/records/:id/history", viewers, s.showHistory},
		{http.MethodPost, "/records/:id/restore", cataloguers, withinFormLimit(s.restoreRevision)},
		{http.MethodPost, "/records/:id/delete", cataloguers, withinFormLimit(s.binRecord)},
		{http.MethodPost, "/records/:id/undelete", cataloguers, withinFormLimit(s.unbinRecord)},
		{http.MethodGet, "/bin", viewers, s.listBin},
		{http.MethodPost, "/bin/empty", admins, withinFormLimit(s.emptyBin)},
		{http.MethodGet, "/drafts/:token", cataloguers, s.openDraft},
		{http.MethodPost, "/drafts/:token/discard", cataloguers, withinFormLimit(s.discardDraft)},
	}
}

// recordOf returns the record that the address names.
func (s *server) recordOf(c echo.Context) (store.Saved, error) {
	return s.catalog.Store.Record(c.Request().Context(), number(c.Param("id")))
}
