// Package reviews shows the queue of volunteers' work, and lets a cataloguer approve or return it.
package reviews

import (
	"context"
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/internal/publish"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/internal/search"
	"claru/internal/setup"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
	"claru/web/internal/paging"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/router"
	"claru/web/internal/visit"
)

// Handler answers the routes of review.
type Handler struct {
	Setup     *setup.Setup
	Records   *revision.Records
	Writer    *revision.Writer
	Publisher *publish.Publisher
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.ReviewQueue, h.showQueue)
	r.Handle(route.ReviewRecord, h.showRecord)
	r.Handle(route.Approve, h.approve)
	r.Handle(route.Return, h.giveBack)
}

func (h *Handler) showQueue(c echo.Context) error {
	const mostReturned = 200
	queue := present.QueueOf(visit.Viewer(c))
	waiting, pages, err := paging.Load(c, route.ReviewQueue.Path(), func(ctx context.Context, offset, limit int) ([]store.Listed, int, error) {
		return h.Records.Waiting(ctx, queue, offset, limit)
	})
	if err != nil {
		return err
	}
	returned, err := present.Returned(c.Request().Context(), h.Records, visit.Viewer(c), mostReturned)
	if err != nil {
		return err
	}
	list := views.List{Lines: present.Lines(waiting, search.Query{}), Paging: pages}
	return reply.Page(c, http.StatusOK, views.ReviewQueue(views.ReviewQueuePage{List: list, Returned: returned}))
}

func (h *Handler) showRecord(c echo.Context) error { return h.show(c, http.StatusOK, "") }

// show keeps a note that was posted, so that a refusal loses none of it.
func (h *Handler) show(c echo.Context, status int, refusal string) error {
	ctx, typed := c.Request().Context(), c.Request().PostForm.Get(views.ReviewNoteInput)
	saved, err := h.Records.Record(ctx, visit.ID(c))
	if err != nil {
		return err
	}
	if (!saved.Review.Pending() || saved.Binned) && typed == "" {
		reply.Notify(c, ui.Notice{Message: msg.New("review.done-already", msg.Args{})})
		return reply.Redirect(c, route.Record.Path(saved.Record.Number))
	}
	state, stateErr := present.Review(ctx, h.Records, saved)
	approved, approvedErr := h.Records.LastApproved(ctx, saved)
	waiting, countErr := h.Records.Reviews().Count(ctx, store.Queue{})
	next, nextErr := h.Records.NextWaiting(ctx, saved.Record.Number)
	if err := errors.Join(stateErr, approvedErr, countErr, nextErr); err != nil {
		return err
	}
	e := h.Setup.Engine()
	p := e.ProfileOf(saved.Record)
	outgoing, _ := saved.Approved()
	return reply.Page(c, status, views.ReviewRecord(views.ReviewPage{
		RecordPage: views.RecordPage{
			Record: saved.Record, Profile: p, Advice: e.Advise(visit.Locale(c), saved.Record), Hidden: h.Publisher.Hidden(saved), Review: state,
		},
		Revision: saved.Revision, Waiting: waiting, Next: next, Changes: views.Between(p, approved, saved.Record), Typed: typed, Refusal: refusal,
		Shows: publicity.Disclosed(publicity.State{Engine: e, Record: outgoing.Record}, publicity.State{Engine: e, Record: saved.Record}, h.Records.Now()),
	}))
}

func verdictOf(c echo.Context) revision.Verdict {
	seen := visit.Number(c.Request().PostForm.Get(views.SeenRevisionInput))
	return revision.Verdict{Number: visit.ID(c), Seen: seen, Author: visit.Viewer(c).Name}
}

func (h *Handler) approve(c echo.Context) error {
	return h.goOn(c, "review.approved", h.Writer.Approve(c.Request().Context(), verdictOf(c)))
}

func (h *Handler) giveBack(c echo.Context) error {
	note := c.Request().PostForm.Get(views.ReviewNoteInput)
	return h.goOn(c, "review.gone-back", h.Writer.Return(c.Request().Context(), verdictOf(c), note))
}

// goOn leads to the next waiting record, or back to this one if the verdict was refused.
func (h *Handler) goOn(c echo.Context, noticeID string, refusal error) error {
	if reason, explained := reply.Explain(c, refusal); explained {
		return h.show(c, http.StatusConflict, reason)
	}
	if refusal != nil {
		return refusal
	}
	next, err := h.Records.NextWaiting(c.Request().Context(), visit.ID(c))
	if err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New(noticeID, msg.Args{Number: visit.ID(c)})})
	if next == 0 {
		return reply.Redirect(c, route.ReviewQueue.Path())
	}
	return reply.Redirect(c, route.ReviewRecord.Path(next))
}
