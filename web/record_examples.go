package web

import (
	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/ui"
)

func (s *server) addExamples(c echo.Context) error {
	added, err := s.catalog.AddExamples(c.Request().Context(), viewerOf(c).Name)
	if err != nil {
		return err
	}
	if added > 0 {
		s.notify(c, ui.Notice{Message: msg.New("list.examples-added", msg.Args{Count: added})})
	}
	return s.redirect(c, "/records")
}
