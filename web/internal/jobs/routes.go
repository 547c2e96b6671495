// Package jobs shows long work and its progress, and stops, resumes and undoes it.
package jobs

import (
	"claru/internal/importer"
	"claru/internal/job"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/web/internal/router"
	"claru/web/internal/walk"
)

// Handler answers the routes of jobs.
type Handler struct {
	Setup    *setup.Setup
	Records  *revision.Records
	Jobs     *job.Jobs
	Undoer   *revision.Undoer
	Importer *importer.Importer
	Walks    *walk.Walks
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Jobs, h.listJobs)
	r.Handle(route.Job, h.showJob)
	r.Handle(route.JobProgress, h.showJobProgress)
	r.Handle(route.StopJob, h.stopJob)
	r.Handle(route.ResumeJob, h.resumeJob)
	r.Handle(route.UndoJob, h.undoJob)
}
