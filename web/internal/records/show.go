package records

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
	"claru/views/holding"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) showRecord(c echo.Context) error {
	saved, err := h.Records.Record(c.Request().Context(), visit.ID(c))
	if err != nil {
		return err
	}
	drafts, err := h.Drafts.Of(c.Request().Context(), visit.Viewer(c).ID, saved.Record.Number)
	if err != nil {
		return err
	}
	review, err := present.Review(c.Request().Context(), h.Records, saved)
	if err != nil {
		return err
	}
	held, err := h.Holdings.Of(c.Request().Context(), saved.Record.Number)
	if err != nil {
		return err
	}
	trail, related, err := h.placeOf(c, saved)
	if err != nil {
		return err
	}
	e := h.Setup.Engine()
	p := e.ProfileOf(saved.Record)
	page := views.RecordPage{
		Record: saved.Record, Profile: p, Advice: e.Advise(visit.Locale(c), saved.Record), Downloads: e.Downloads(p),
		Created: saved.Created, Modified: saved.Modified, Author: saved.Author, Binned: saved.Binned, Publicity: h.publicityOf(c, saved),
		Hidden: h.Publisher.Hidden(saved), Drafts: present.Drafts(drafts), Walk: walkOf(c), Review: review, Own: h.isOwn(c, saved),
		Trail: trail, Related: related, Holding: holding.Holding(held),
	}
	if page.Publicity.Obstacle == "" && visit.Viewer(c).CanEdit {
		page.Embedded = h.Publisher.EmbeddedIn(saved.Record)
	}
	if approved, _ := saved.Approved(); approved.Record.Published {
		page.Positioned = h.Publisher.PositionedOriginals(approved.Record)
	}
	return reply.Page(c, http.StatusOK, views.RecordShow(page))
}

// walkOf passes on the search that the record was opened from, so that its form has Previous and Next.
func walkOf(c echo.Context) string {
	if !c.QueryParams().Has(ui.WalkParameter) {
		return ""
	}
	return ui.WalkQuery(c.QueryParam(ui.WalkParameter))
}

func (h *Handler) publicityOf(c echo.Context, saved store.Saved) views.Publicity {
	standing, now := h.Publisher.StandingOf(saved), h.Records.Now()
	publicity := views.Publicity{Showing: standing.InPublic(now), Address: visit.SiteAddress(c) + route.PublicRecord.Path(saved.Record.Number)}
	publicity.Revision, publicity.Waiting = saved.Revision, saved.Review.Pending()
	publicity.Obstacle, _ = visit.Locale(c).Explain(standing.Obstacle)
	if standing.Opens.After(now) {
		publicity.Opens = standing.Opens
	}
	return publicity
}

// isOwn reports whether a volunteer is looking at a record that they may change. A failure only hides the buttons.
func (h *Handler) isOwn(c echo.Context, saved store.Saved) bool {
	return visit.Viewer(c).Volunteer && h.Records.MayChange(c.Request().Context(), visit.User(c), saved.Record.Number) == nil
}
