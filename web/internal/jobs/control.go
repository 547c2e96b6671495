package jobs

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/revision"
	"claru/internal/route"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) stopJob(c echo.Context) error {
	if err := h.Jobs.Stop(c.Request().Context(), visit.ID(c)); err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(visit.ID(c)))
}

func (h *Handler) resumeJob(c echo.Context) error {
	if err := h.Jobs.Resume(c.Request().Context(), visit.ID(c)); err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(visit.ID(c)))
}

func (h *Handler) undoJob(c echo.Context) error {
	start := h.Undoer.Start
	switch form := c.Request().PostForm; {
	case form.Has(views.DiscloseInput):
		start = h.Undoer.StartDisclosing
	case form.Has(views.DepositedInput):
		start = h.Undoer.StartDeposited
	}
	undoing, err := start(c.Request().Context(), visit.ID(c), visit.Viewer(c).Name)
	if errors.Is(err, revision.ErrCannotUndo) {
		return reply.Refuse(http.StatusConflict, err)
	}
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(undoing))
}
