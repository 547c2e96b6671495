package batches

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/batch"
	"claru/internal/catalog"
	"claru/internal/route"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) applyBatch(c echo.Context) error {
	change, faults, err := h.readChange(c)
	if err != nil {
		return err
	}
	if len(faults) > 0 {
		return h.showBatchForm(c, change, faults)
	}
	form := c.Request().PostForm
	changing, changingErr := batch.UnpackNumbers(form.Get(batchChangingField))
	refused, refusedErr := batch.UnpackNumbers(form.Get(batchRefusedField))
	if err := errors.Join(changingErr, refusedErr); err != nil || len(changing) == 0 || form.Get(batchTokenField) == "" {
		return reply.Refuse(http.StatusBadRequest, err)
	}
	task := h.Batches.Batch(change, catalog.Selection{Changing: changing, Refused: refused})
	task.Author, task.Token = visit.Viewer(c).Name, form.Get(batchTokenField)
	id, err := h.Jobs.StartJob(c.Request().Context(), task)
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(id))
}
