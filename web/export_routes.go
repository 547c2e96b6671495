package web

func (s *server) exportRoutes() []route { return nil }
