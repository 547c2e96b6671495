package batches

import (
	"errors"
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/internal/batch"
	"claru/internal/bulk"
	"claru/internal/route"
	"claru/internal/search"
	"claru/views"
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
	disclosing, disclosingErr := batch.UnpackNumbers(form.Get(batchDisclosingField))
	previewed := slices.Sorted(slices.Values(slices.Concat(changing, disclosing)))
	revisions, revisionsErr := batch.UnpackRevisions(form.Get(batchRevisionsField), previewed)
	if err := errors.Join(changingErr, refusedErr, disclosingErr, revisionsErr); err != nil || len(previewed) == 0 || form.Get(batchTokenField) == "" {
		return reply.Refuse(http.StatusBadRequest, err)
	}
	baseline, err := h.Batches.BaselineOf(c.Request().Context(), search.ReadRequest(form), revisions)
	if err != nil {
		return err
	}
	id, err := h.Batches.Start(c.Request().Context(), bulk.Order{
		Change: change, Selection: bulk.Selection{Changing: changing, Refused: refused, Disclosing: disclosing}, Agreed: form.Has(views.DiscloseInput),
		Baseline: baseline, Author: visit.Viewer(c).Name, Token: form.Get(batchTokenField),
	})
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(id))
}
