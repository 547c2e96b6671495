package exports

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/exporter"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) reviewExport(c echo.Context) error {
	chosen, err := h.selectionOf(c)
	if err != nil {
		return err
	}
	return h.showReview(c, http.StatusOK, chosen)
}

func (h *Handler) showReview(c echo.Context, status int, chosen selection) error {
	ctx, f := c.Request().Context(), chosen.bundle.Format
	review, err := chosen.bundle.Review(ctx, h.Exporter.Outgoing(ctx, chosen.numbers, visit.SiteAddress(c), f))
	if err != nil {
		return err
	}
	page := views.ExportReviewPage{
		Request: chosen.request, Format: f, Total: len(chosen.numbers), Refused: review.Refused,
		Doubtful: review.Doubtful, Mendable: review.Mendable, Repeats: review.Repeats, FirstRepeats: review.FirstRepeats,
		Reasons: talliesOf(review.Reasons), Losses: talliesOf(review.Losses), Restricted: review.Restricted,
	}
	for _, record := range review.FirstRestricted {
		page.FirstRestricted = append(page.FirstRestricted, views.RestrictedRecord(record))
	}
	for _, v := range review.First {
		page.First = append(page.First, views.RefusedRecord{Number: v.Record.Number, Title: v.Title(), Reasons: v.Refusals})
	}
	return reply.Page(c, status, views.ExportReview(page))
}

func talliesOf(tallies []exporter.Tally) []views.ExportTally {
	shown := make([]views.ExportTally, len(tallies))
	for i, tally := range tallies {
		shown[i] = views.ExportTally(tally)
	}
	return shown
}
