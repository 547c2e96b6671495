package web

func (s *server) batchRoutes() []route { return nil }
