package records

import (
	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/internal/ui"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// firstSteps returns the checklist of a new catalogue, for an administrator. If it fails, the records are listed without it.
func (h *Handler) firstSteps(c echo.Context) []ui.Step {
	if !visit.Has(c, route.Admins) {
		return nil
	}
	taken, err := h.Checklist.Steps(c.Request().Context())
	if err != nil {
		visit.LogFailure(c, "following the checklist", err)
	}
	if taken == nil {
		return nil
	}
	return []ui.Step{
		{Name: "institution", Path: route.Settings.Path(), Done: taken.Institution},
		{Name: "collection", Path: route.NewCollection.Path(), Done: taken.Collection},
		{Name: "record", Path: route.NewRecord.Path(), Done: taken.Record},
		{Name: "colleague", Path: route.People.Path(), Done: taken.Colleague},
		{Name: "backup", Path: route.Backups.Path(), Done: taken.Backup},
	}
}

func (h *Handler) putAwayChecklist(c echo.Context) error {
	if err := h.Checklist.PutAway(c.Request().Context()); err != nil {
		return err
	}
	return reply.Redirect(c, route.Records.Path())
}
