package jobs

import (
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	running "claru/internal/job"
	"claru/internal/msg"
	"claru/internal/recheck"
	"claru/internal/route"
	"claru/internal/vocabulary"
	"claru/store"
	"claru/views"
	"claru/web/internal/paging"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) listJobs(c echo.Context) error {
	jobs, pages, err := paging.Load(c, route.Jobs.Path(), h.Jobs.List)
	if err != nil {
		return err
	}
	lines := make([]views.Job, len(jobs))
	for i, job := range jobs {
		lines[i] = h.jobView(c, job)
	}
	return reply.Page(c, http.StatusOK, views.JobList(views.JobListPage{Jobs: lines, Paging: pages}))
}

func (h *Handler) jobView(c echo.Context, job store.Job) views.Job {
	view := views.Job{
		ID: job.ID, Title: h.worded(c, job.Title), Author: job.Author, Started: job.Started,
		Total: job.Total, Done: job.Done, Unchanged: job.Unchanged, Skipped: job.Skipped,
		State: string(job.State), Running: job.State == store.Running, Finished: job.State == store.Finished,
		Undoes: job.Undoes, UndoneBy: job.UndoneBy, OfImport: !strings.HasPrefix(job.Title.ID, "batch."),
		Recheck: job.Kind == string(recheck.Kind), Outside: job.Kind == string(running.Outside), Resumable: job.Planned,
		Loads: job.Title.ID == vocabulary.LoadTitle,
	}
	if view.Loads && view.Finished {
		view.Done = view.Total // a stop that came too late keeps the last step from being counted
	}
	if job.Undoes != 0 {
		view.Title = visit.Locale(c).Format("job.undoing", msg.Args{Text: view.Title})
	}
	if job.Failure.ID != "" {
		view.Failure = h.worded(c, job.Failure)
	}
	return view
}

func (h *Handler) worded(c echo.Context, m msg.Message) string {
	return views.Worded(visit.Locale(c), h.Setup.Engine().Profiles, m)
}
