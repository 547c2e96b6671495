package holdings

import (
	"crypto/rand"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/store"
	pages "claru/views/holding"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) showCorrections(c echo.Context, collection store.Collection) error {
	return h.answerWithCorrections(c, http.StatusOK, collection, "")
}

func (h *Handler) answerWithCorrections(c echo.Context, status int, collection store.Collection, problem string) error {
	waiting, err := h.Link.Waiting(c.Request().Context(), collection.ID)
	if err != nil {
		return err
	}
	page := pages.CorrectionsPage{Collection: named(collection), FormToken: rand.Text(), Problem: problem}
	for _, w := range waiting {
		row := pages.Correction{Holding: pages.Holding(w.Holding), Title: w.Title, Key: w.Key(), FilesChanged: w.FilesChanged}
		switch {
		case w.Holding.Object == "":
			page.Unknown = append(page.Unknown, row)
		case w.MintsDOI:
			page.Minting = append(page.Minting, row)
		default:
			page.Plain = append(page.Plain, row)
		}
	}
	return reply.Page(c, status, pages.Corrections(page))
}

func (h *Handler) sendCorrections(c echo.Context, collection store.Collection) error {
	started, err := h.Link.Send(c.Request().Context(), collection, c.Request().PostForm["send"], askerOf(c))
	if problem, explained := visit.Locale(c).Explain(err); explained {
		return h.answerWithCorrections(c, http.StatusUnprocessableEntity, collection, problem)
	}
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(started.ID))
}
