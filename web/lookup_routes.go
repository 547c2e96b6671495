package web

import "net/http"

func (s *server) lookupRoutes() []route {
	return []route{{http.MethodGet, "/lookup/:source", cataloguers, s.suggest}}
}
