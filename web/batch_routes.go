package web

import "net/http"

func (s *server) batchRoutes() []route {
	return []route{
		{http.MethodGet, "/overview", viewers, s.showOverview},
		{http.MethodGet, "/browse", viewers, s.browseValues},
		{http.MethodGet, "/batch", cataloguers, s.chooseBatch},
		{http.MethodPost, "/batch", cataloguers, withinFormLimit(s.chooseBatch)},
		{http.MethodGet, "/batch/preview", cataloguers, s.previewBatch},
		{http.MethodPost, "/batch/preview", cataloguers, withinFormLimit(s.previewBatch)},
		{http.MethodPost, "/batch/apply", cataloguers, withinFormLimit(s.applyBatch)},
		{http.MethodGet, "/jobs", viewers, s.listJobs},
		{http.MethodGet, "/jobs/:id", viewers, s.showJob},
		{http.MethodGet, "/jobs/:id/progress", viewers, s.showJobProgress},
		{http.MethodPost, "/jobs/:id/stop", cataloguers, withinFormLimit(s.stopJob)},
		{http.MethodPost, "/jobs/:id/undo", cataloguers, withinFormLimit(s.undoJob)},
	}
}
