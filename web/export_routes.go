package web

import "net/http"

func (s *server) exportRoutes() []route {
	return []route{
		{http.MethodGet, "/export", viewers, s.chooseExport},
		{http.MethodGet, "/export/:format", viewers, s.downloadExport},
		{http.MethodGet, "/export/:format/review", viewers, s.reviewExport},
		{http.MethodGet, "/profiles/:id/workbook", viewers, s.withProfile(s.downloadWorkbook)},
	}
}
