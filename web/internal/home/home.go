// Package home answers the routes that belong to no feature: the front page, the health check and the assets.
package home

import (
	"context"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/static"
	"claru/web/internal/reply"
	"claru/web/internal/router"
)

// Handler answers the routes of the site itself.
type Handler struct {
	Ping func(context.Context) error // fails unless the database answers
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Home, leadToRecords)
	r.Handle(route.Health, h.showHealth)
	r.Handle(route.Assets, echo.WrapHandler(http.HandlerFunc(static.Serve)))
}

func leadToRecords(c echo.Context) error { return reply.Redirect(c, route.Records.Path()) }

func (h *Handler) showHealth(c echo.Context) error {
	if err := h.Ping(c.Request().Context()); err != nil {
		return err
	}
	return c.String(http.StatusOK, "ok\n")
}
