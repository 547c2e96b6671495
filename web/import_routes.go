package web

import "net/http"

func (s *server) importRoutes() []route {
	return []route{
		{http.MethodGet, "/import", cataloguers, s.showImport},
		{http.MethodPost, "/import", cataloguers, s.openFile},
	}
}
