package records

import (
	"net/http"
	"net/url"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
	"claru/web/internal/paging"
	"claru/web/internal/posted"
	"claru/web/internal/present"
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
	notes, err := h.Records.Reviews().Notes(c.Request().Context(), saved.Record.Number)
	if err != nil {
		return err
	}
	e := h.Setup.Engine()
	history := views.HistoryPage{Record: saved.Record, Latest: saved.Revision, Paging: pages, Own: h.isOwn(c, saved)}
	for _, entry := range entries {
		shown := views.Between(e.ProfileOf(entry.Record), entry.Before, entry.Record)
		shown.Number, shown.Saved, shown.Author, shown.Action = entry.Number, entry.Saved, entry.Author, string(entry.Action)
		if i := slices.IndexFunc(notes, func(note store.ReviewNote) bool { return note.Revision == entry.Number }); i >= 0 {
			shown.Note = notes[i].Text
		}
		history.Revisions = append(history.Revisions, shown)
	}
	return reply.Page(c, http.StatusOK, views.RecordHistory(history))
}

func (h *Handler) restoreRevision(c echo.Context) error {
	record, revision := visit.ID(c), visit.Number(c.Request().PostForm.Get("revision"))
	restored, err := h.Writer.Restore(c.Request().Context(), record, revision, visit.Viewer(c).Name, posted.Consent(c))
	if err != nil {
		return h.askOrFail(c, err, msg.New("history.restore", msg.Args{Number: revision}), url.Values{"revision": c.Request().PostForm["revision"]})
	}
	saved, err := h.Records.Record(c.Request().Context(), record)
	if err != nil {
		return err
	}
	notices := []ui.Notice{{Message: msg.New("history.restored", msg.Args{Number: revision})}}
	notices = append(notices, present.Departure(visit.Locale(c), h.Setup.Engine(), h.Publisher, restored.Before, saved)...)
	if restored.LostCollection != "" {
		notices = append(notices, ui.Notice{Message: msg.New("history.collection-removed", msg.Args{Name: restored.LostCollection}), Warning: true})
	}
	reply.Notify(c, notices...)
	return reply.Redirect(c, route.Record.Path(record))
}
