package web

import (
	"fmt"
	"log/slog"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"
)

// logRequest gives the route and not the address, which may hold a link's token or the words of a search.
func (s *server) logRequest(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		start := time.Now()
		if err := next(c); err != nil {
			c.Error(err)
		}
		r, status := c.Request(), c.Response().Status
		level := slog.LevelInfo
		if status < http.StatusBadRequest && (r.Method != http.MethodPost || r.Header.Get(scriptHeader) != "") {
			level = slog.LevelDebug // reading and autosaving would drown the rest
		}
		s.config.Logger.Log(r.Context(), level, "request", "method", r.Method, "route", c.Path(), "status", status,
			"user", userOf(c).ID, "from", c.RealIP(), "took", time.Since(start).Round(time.Microsecond))
		return nil
	}
}

func recoverPanic() echo.MiddlewareFunc {
	return middleware.RecoverWithConfig(middleware.RecoverConfig{
		DisableStackAll: true,
		LogErrorFunc: func(_ echo.Context, err error, stack []byte) error {
			return fmt.Errorf("panic: %w\n%s", err, stack)
		},
	})
}
