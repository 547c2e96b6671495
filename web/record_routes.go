package web

func (s *server) recordRoutes() []route {
	return nil
}
