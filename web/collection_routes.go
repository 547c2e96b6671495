package web

func (s *server) collectionRoutes() []route { return nil }
