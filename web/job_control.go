package web

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/views"
)

// startJob runs a task in the background, and leads to the page that follows it.
func (s *server) startJob(c echo.Context, task catalog.Task) error {
	id, err := s.catalog.StartJob(c.Request().Context(), task)
	if err != nil {
		return err
	}
	return s.redirect(c, views.JobPath(id, ""))
}

func (s *server) stopJob(c echo.Context) error {
	job, err := s.jobOf(c)
	if err == nil {
		err = s.catalog.Store.StopJob(c.Request().Context(), job.ID)
	}
	if err != nil {
		return err
	}
	return s.redirect(c, views.JobPath(job.ID, ""))
}

func (s *server) undoJob(c echo.Context) error {
	task, err := s.catalog.Undoing(c.Request().Context(), number(c.Param("id")), viewerOf(c).Name)
	if errors.Is(err, catalog.ErrCannotUndo) {
		return refuse(http.StatusConflict, err)
	}
	if err != nil {
		return err
	}
	return s.startJob(c, task)
}
