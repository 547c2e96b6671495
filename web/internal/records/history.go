package records

import (
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/paging"
	"claru/web/internal/posted"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

const revisionsPerPage = 20

func (h *Handler) showHistory(c echo.Context) error {
	saved, err := h.Records.Record(c.Request().Context(), visit.ID(c))
	if err != nil {
		return err
	}
	pages := paging.Of(c, route.History.Path(saved.Record.Number), revisionsPerPage, int(saved.Revision))
	entries, err := h.Records.History(c.Request().Context(), saved.Record.Number, saved.Revision-int64(pages.Offset()), pages.Size)
	if err != nil {
		return err
	}
	e := h.Setup.Engine()
	history := views.HistoryPage{Record: saved.Record, Latest: saved.Revision, Paging: pages}
	for _, revision := range entries {
		before, p := revision.Before, e.ProfileOf(revision.Record)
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
	restored, err := h.Writer.Restore(c.Request().Context(), record, revision, visit.Viewer(c).Name, posted.Consent(c))
	if err != nil {
		return h.askOrFail(c, err, msg.New("history.restore", msg.Args{Number: revision}), url.Values{"revision": c.Request().PostForm["revision"]})
	}
	notices := []ui.Notice{{Message: msg.New("history.restored", msg.Args{Number: revision})}}
	if restored.LostCollection != "" {
		notices = append(notices, ui.Notice{Message: msg.New("history.collection-removed", msg.Args{Name: restored.LostCollection}), Warning: true})
	}
	reply.Notify(c, notices...)
	return reply.Redirect(c, route.Record.Path(record))
}
