// Package boxes takes a box of files from their upload, through its preview, to the job that makes records of them.
package boxes

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/box"
	"claru/internal/collection"
	"claru/internal/intake/staging"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/web/internal/reply"
	"claru/web/internal/router"
	"claru/web/internal/visit"
)

// Handler answers the routes of boxes.
type Handler struct {
	Boxes        *box.Boxes
	Collections  *collection.Collections
	MaxFileBytes int64
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.NewBox, h.askForFiles)
	r.Handle(route.BeginBox, h.beginBox)
	r.Handle(route.Box, h.withBox(h.previewBox))
	r.Handle(route.ChooseForBox, h.withBox(h.chooseForBox))
	r.Handle(route.BoxMarks, h.withBox(listMarks))
	r.Handle(route.FillBox, h.withBox(h.fillBox))
	r.Handle(route.AddBox, h.withBox(h.addBox))
	r.Handle(route.DiscardBox, h.withBox(h.discardBox))
}

// withBox finds the box that the address names, among those of whoever is asking. One that has been added leads to its job.
func (h *Handler) withBox(handle func(echo.Context, *box.Box) error) echo.HandlerFunc {
	return func(c echo.Context) error {
		found, err := h.Boxes.Find(visit.Viewer(c).ID, c.Param("token"))
		if err == nil && found.Job != 0 {
			err = box.ErrAdded
		}
		if err == nil {
			err = handle(c, found)
		}
		switch {
		case errors.Is(err, staging.ErrGone):
			err = reply.Refuse(http.StatusNotFound, msg.New("box.gone", msg.Args{}))
		case errors.Is(err, box.ErrAdded) && (visit.FromScript(c) || visit.Route(c).Body == route.Upload):
			err = reply.Refuse(http.StatusConflict, msg.New("box.added", msg.Args{}))
		case errors.Is(err, box.ErrAdded):
			return reply.Redirect(c, route.Job.Path(found.Job))
		}
		if err != nil && visit.FromScript(c) {
			return tellScript(c, err)
		}
		return err
	}
}

// tellScript answers with a sentence and not a page.
func tellScript(c echo.Context, err error) error {
	reason, explained := reply.Explain(c, err)
	if !explained {
		reason = visit.Locale(c).Text("error.server.text")
	}
	status := reply.StatusOf(err)
	if status >= http.StatusInternalServerError {
		visit.LogFailure(c, "filling a box", err)
	}
	return c.String(status, reason)
}
