package web

import "net/http"

func (s *server) batchRoutes() []route {
	return []route{
		{http.MethodGet, "/jobs", viewers, s.listJobs},
		{http.MethodGet, "/jobs/:id", viewers, s.showJob},
		{http.MethodGet, "/jobs/:id/progress", viewers, s.showJobProgress},
		{http.MethodPost, "/jobs/:id/stop", cataloguers, withinFormLimit(s.stopJob)},
		{http.MethodPost, "/jobs/:id/undo", cataloguers, withinFormLimit(s.undoJob)},
	}
}
