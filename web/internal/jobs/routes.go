// Package jobs shows long work and its progress, and stops and undoes it.
package jobs

import (
	"claru/internal/catalog"
	"claru/internal/route"
	"claru/web/internal/router"
)

// Handler answers the routes of jobs.
type Handler struct {
	Setup   *catalog.Catalog
	Records *catalog.Catalog
	Jobs    *catalog.Catalog
	Undoer  *catalog.Catalog
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Jobs, h.listJobs)
	r.Handle(route.Job, h.showJob)
	r.Handle(route.JobProgress, h.showJobProgress)
	r.Handle(route.StopJob, h.stopJob)
	r.Handle(route.UndoJob, h.undoJob)
}
