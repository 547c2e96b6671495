package web

import (
	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/views/ui"
)

func (s *server) require(least access) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			if least != anyone {
				return echo.ErrForbidden
			}
			return next(c)
		}
	}
}

func viewerOf(c echo.Context) ui.Viewer {
	viewer, _ := c.Get("viewer").(ui.Viewer)
	return viewer
}

func localeOf(echo.Context) *msg.Locale { return msg.English() }

// notify leaves notices for the next page that this browser is shown.
func (s *server) notify(c echo.Context, notices ...ui.Notice) {}

func (s *server) takeNotices(c echo.Context) []ui.Notice { return nil }
