package batches

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/batch"
	"claru/internal/bulk"
	"claru/internal/route"
	"claru/internal/search"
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
	revisions, revisionsErr := batch.UnpackRevisions(form.Get(batchRevisionsField), changing)
	if err := errors.Join(changingErr, refusedErr, revisionsErr); err != nil || len(changing) == 0 || form.Get(batchTokenField) == "" {
		return reply.Refuse(http.StatusBadRequest, err)
	}
	baseline, err := h.Batches.BaselineOf(c.Request().Context(), search.ReadRequest(form), revisions)
	if err != nil {
		return err
	}
	id, err := h.Batches.Start(c.Request().Context(), bulk.Order{
		Change: change, Selection: bulk.Selection{Changing: changing, Refused: refused}, Baseline: baseline,
		Author: visit.Viewer(c).Name, Token: form.Get(batchTokenField),
	})
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(id))
}
