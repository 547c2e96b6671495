package jobs

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/route"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// startJob runs a task in the background, and leads to the page that follows it.
func (h *Handler) startJob(c echo.Context, task catalog.Task) error {
	id, err := h.Jobs.StartJob(c.Request().Context(), task)
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(id))
}

func (h *Handler) stopJob(c echo.Context) error {
	job, err := h.jobOf(c)
	if err == nil {
		err = h.Jobs.Store.StopJob(c.Request().Context(), job.ID)
	}
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(job.ID))
}

func (h *Handler) undoJob(c echo.Context) error {
	task, err := h.Undoer.Undoing(c.Request().Context(), visit.ID(c), visit.Viewer(c).Name)
	if errors.Is(err, catalog.ErrCannotUndo) {
		return reply.Refuse(http.StatusConflict, err)
	}
	if err != nil {
		return err
	}
	return h.startJob(c, task)
}
