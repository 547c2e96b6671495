package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/ui"
	"claru/views"
)

const revisionsPerPage = 20

func (s *server) showHistory(c echo.Context) error {
	saved, err := s.recordOf(c)
	if err != nil {
		return err
	}
	paging := pagingOf(c, ui.RecordPath(saved.Record.Number, "/history"), revisionsPerPage)
	paging.Total = int(saved.Revision)
	paging.Page = min(paging.Page, paging.Pages())
	// One more than the page shows, to compare its oldest revision with.
	newest := saved.Revision - int64(paging.Offset())
	revisions, err := s.catalog.Store.Revisions(c.Request().Context(), saved.Record.Number, newest, paging.Size+1)
	if err != nil {
		return err
	}
	engine := s.catalog.Engine()
	history := views.HistoryPage{Record: saved.Record, Latest: saved.Revision, Paging: paging}
	for i, revision := range revisions[:min(len(revisions), paging.Size)] {
		before := dc.Record{Profile: revision.Record.Profile}
		if i+1 < len(revisions) {
			before = revisions[i+1].Record
		}
		p := engine.ProfileOf(revision.Record)
		history.Revisions = append(history.Revisions, views.Revision{
			Number: revision.Number, Saved: revision.Saved, Author: revision.Author, Action: string(revision.Action),
			Profile: p, ProfileChanged: before.Profile != revision.Record.Profile, Changes: p.Compare(before, revision.Record),
			Files:  views.FileChanges{Before: before.Files, After: revision.Record.Files},
			Before: views.PlacingOf(before), After: views.PlacingOf(revision.Record),
		})
	}
	return s.render(c, http.StatusOK, views.RecordHistory(history))
}

func (s *server) restoreRevision(c echo.Context) error {
	record, revision := number(c.Param("id")), number(c.Request().PostForm.Get("revision"))
	if err := s.catalog.Restore(c.Request().Context(), record, revision, viewerOf(c).Name); err != nil {
		return err
	}
	s.notify(c, ui.Notice{Message: msg.New("history.restored", msg.Args{Number: revision})})
	return s.redirect(c, ui.RecordPath(record, ""))
}
