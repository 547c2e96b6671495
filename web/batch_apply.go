package web

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/batch"
	"claru/internal/catalog"
)

func (s *server) applyBatch(c echo.Context) error {
	change, faults, err := s.readChange(c)
	if err != nil {
		return err
	}
	if len(faults) > 0 {
		return s.showBatchForm(c, change, faults)
	}
	form := c.Request().PostForm
	changing, changingErr := batch.UnpackNumbers(form.Get(batchChangingField))
	refused, refusedErr := batch.UnpackNumbers(form.Get(batchRefusedField))
	if err := errors.Join(changingErr, refusedErr); err != nil || len(changing) == 0 || form.Get(batchTokenField) == "" {
		return refuse(http.StatusBadRequest, err)
	}
	task := s.catalog.Batch(change, catalog.Selection{Changing: changing, Refused: refused})
	task.Author, task.Token = viewerOf(c).Name, form.Get(batchTokenField)
	return s.startJob(c, task)
}
