package web

func (s *server) publicRoutes() []route { return nil }
