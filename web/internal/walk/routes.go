package walk

import (
	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/internal/ui"
	"claru/web/internal/reply"
	"claru/web/internal/router"
	"claru/web/internal/visit"
)

// Register binds the routes of a person's place.
func (w *Walks) Register(r *router.Router) {
	r.Handle(route.ResumeWalk, w.resume)
	r.Handle(route.DismissWalk, w.dismiss)
}

// resume opens the form at a person's place, or shows the walk's records if they no longer have one.
func (w *Walks) resume(c echo.Context) error {
	ctx, user, walk := c.Request().Context(), visit.User(c).ID, Read(c.QueryParam(ui.WalkParameter))
	place, err := w.PlaceIn(ctx, user, walk)
	if err != nil {
		return err
	}
	if place.Number == 0 {
		return reply.Redirect(c, walk.ListPath())
	}
	if walk.Job == 0 {
		if _, err := w.restore(ctx, user); err != nil {
			return err
		}
	}
	return reply.Redirect(c, walk.FormPath(place.Number))
}

func (w *Walks) dismiss(c echo.Context) error {
	walk := Read(c.Request().PostForm.Get(ui.WalkParameter))
	if err := w.Finish(c.Request().Context(), visit.User(c).ID, walk); err != nil {
		return err
	}
	return reply.Redirect(c, route.Records.Path())
}
