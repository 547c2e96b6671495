package public

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/publicity"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/views/public"
	"claru/web/internal/reply"
	"claru/web/internal/router"
	"claru/web/internal/visit"
)

// Rehearser shows staff a record's page as a stranger would see it.
// It is apart from the [Handler], which must have no way to a record that is not in public.
type Rehearser struct {
	Pages   *Handler
	Records *revision.Records
}

// Register binds the rehearser's route.
func (h *Rehearser) Register(r *router.Router) { r.Handle(route.PublicRehearsal, h.showRehearsal) }

func (h *Rehearser) showRehearsal(c echo.Context) error {
	saved, err := h.Records.Record(c.Request().Context(), visit.ID(c))
	if err != nil {
		return err
	}
	site, err := h.Pages.site(c)
	if err != nil {
		return err
	}
	record := saved.Record
	if approved, exists := saved.Approved(); exists {
		record = approved.Record
	}
	rehearsal := &public.Rehearsal{Files: publicity.ParseFileChoice(c.QueryParam(publicity.FileChoiceInput)), HasFiles: len(record.Files) > 0}
	rehearsal.Obstacle, _ = visit.Locale(c).Explain(h.Pages.Publisher.StandingOf(saved).Obstacle)
	record = h.Pages.Publisher.WithFiles(record, rehearsal.Files)
	page, err := h.Pages.recordPage(c, site, record)
	if err != nil {
		return err
	}
	tree, err := h.Pages.Catalogue.Collections(c.Request().Context())
	if err != nil {
		return err
	}
	page.Trail, err = h.Pages.trailOf(c, site, saved.CollectionID, func(id int64) bool { return tree.Count(id) > 0 })
	if err != nil {
		return err
	}
	page.Rehearsal = rehearsal
	reply.ForbidCaching(c)
	return reply.PublicPage(c, http.StatusOK, public.Record(page))
}
