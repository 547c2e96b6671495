package router

import (
	"fmt"
	"log/slog"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"claru/internal/job"
	"claru/web/internal/visit"
)

// logRequests gives the route and not the address, which may hold a link's token or the words of a search.
func logRequests(logger *slog.Logger) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c echo.Context) error {
			start := time.Now()
			if !visit.IsPublic(c) {
				job.NoteRequest()
			}
			if err := next(c); err != nil {
				c.Error(err)
			}
			r, status := c.Request(), c.Response().Status
			level := slog.LevelInfo
			if status < http.StatusBadRequest && (r.Method != http.MethodPost || visit.FromScript(c)) {
				level = slog.LevelDebug // reading and autosaving would drown the rest
			}
			logger.Log(r.Context(), level, "request", "method", r.Method, "route", c.Path(), "status", status,
				"user", visit.User(c).ID, "from", c.RealIP(), "took", time.Since(start).Round(time.Microsecond))
			return nil
		}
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
