package web

func (s *server) lookupRoutes() []route { return nil }
