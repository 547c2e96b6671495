package records

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/paging"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

const revisionsPerPage = 20

func (h *Handler) showHistory(c echo.Context) error {
	saved, err := h.Records.Store.Record(c.Request().Context(), visit.ID(c))
	if err != nil {
		return err
	}
	pages := paging.Of(c, route.History.Path(saved.Record.Number), revisionsPerPage, int(saved.Revision))
	// One more than the page shows, to compare its oldest revision with.
	newest := saved.Revision - int64(pages.Offset())
	revisions, err := h.Records.Store.Revisions(c.Request().Context(), saved.Record.Number, newest, pages.Size+1)
	if err != nil {
		return err
	}
	engine := h.Setup.Engine()
	history := views.HistoryPage{Record: saved.Record, Latest: saved.Revision, Paging: pages}
	for i, revision := range revisions[:min(len(revisions), pages.Size)] {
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
	return reply.Page(c, http.StatusOK, views.RecordHistory(history))
}

func (h *Handler) restoreRevision(c echo.Context) error {
	record, revision := visit.ID(c), visit.Number(c.Request().PostForm.Get("revision"))
	if err := h.Writer.Restore(c.Request().Context(), record, revision, visit.Viewer(c).Name); err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("history.restored", msg.Args{Number: revision})})
	return reply.Redirect(c, route.Record.Path(record))
}
