package web

import (
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/store"
	"claru/views"
)

func (s *server) listJobs(c echo.Context) error {
	var jobs []store.Job
	paging, err := turnToPage(c, "/jobs", func(offset int) (total int, err error) {
		jobs, total, err = s.catalog.Store.Jobs(c.Request().Context(), offset, recordsPerPage)
		return total, err
	})
	if err != nil {
		return err
	}
	lines := make([]views.Job, len(jobs))
	for i, job := range jobs {
		lines[i] = s.jobView(c, job)
	}
	return s.render(c, http.StatusOK, views.JobList(views.JobListPage{Jobs: lines, Paging: paging}))
}

func (s *server) jobView(c echo.Context, job store.Job) views.Job {
	view := views.Job{
		ID: job.ID, Title: s.worded(c, job.Title), Author: job.Author, Started: job.Started,
		Total: job.Total, Done: job.Done, Unchanged: job.Unchanged, Skipped: job.Skipped,
		State: string(job.State), Running: job.State == store.Running, Finished: job.State == store.Finished,
		Undoes: job.Undoes, UndoneBy: job.UndoneBy, OfImport: !strings.HasPrefix(job.Title.ID, "batch."),
	}
	if job.Undoes != 0 {
		view.Title = localeOf(c).Format("job.undoing", msg.Args{Text: view.Title})
	}
	if job.Failure.ID != "" {
		view.Failure = s.worded(c, job.Failure)
	}
	return view
}

func (s *server) worded(c echo.Context, m msg.Message) string {
	return views.Worded(localeOf(c), s.catalog.Engine().Profiles, m)
}
