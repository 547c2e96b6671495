package jobs

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/batch"
	"claru/internal/dc"
	"claru/internal/route"
	"claru/internal/search"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
	"claru/web/internal/paging"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) showJob(c echo.Context) error {
	job, err := h.jobOf(c)
	if err != nil {
		return err
	}
	page := views.JobPage{Job: h.jobView(c, job), Still: c.QueryParam("still") != "", ShowsSkips: job.Skipped > 0 && c.QueryParam("list") == ""}
	page.UndoOffered, err = h.Undoer.Offered(c.Request().Context(), job)
	if err != nil {
		return err
	}
	disclosing, err := h.Undoer.Disclosing(c.Request().Context(), job.Undoes)
	if err != nil {
		return err
	}
	deposited, err := h.Undoer.Deposited(c.Request().Context(), job.Undoes)
	if err != nil {
		return err
	}
	page.Disclosing, page.Deposited = len(disclosing), len(deposited)
	page.Notes, err = h.Importer.Notes(c.Request().Context(), job.ID)
	if err != nil {
		return err
	}
	if err := h.offerWalk(c, &page); err != nil {
		return err
	}
	if job.Title.ID == batch.MergeTitle {
		page.Merged = dc.Term(job.Title.Args.Field)
	}
	switch {
	case page.Running:
	case page.ShowsSkips:
		err = h.listSkips(c, &page)
	default:
		err = h.listJobRecords(c, &page)
	}
	if err != nil {
		return err
	}
	return reply.Page(c, http.StatusOK, views.JobShow(page))
}

// showJobProgress answers the page's script.
func (h *Handler) showJobProgress(c echo.Context) error {
	job, err := h.jobOf(c)
	if err != nil {
		return err
	}
	return reply.Part(c, views.JobProgress(h.jobView(c, job)))
}

func (h *Handler) jobOf(c echo.Context) (store.Job, error) {
	return h.Jobs.Job(c.Request().Context(), visit.ID(c))
}

// offerWalk finds where the person can start, or carry on, among the records that a finished job added.
func (h *Handler) offerWalk(c echo.Context, page *views.JobPage) error {
	if !page.Finished || !visit.Viewer(c).CanEdit {
		return nil
	}
	added, err := h.Jobs.Added(c.Request().Context(), page.ID, 0)
	if err != nil || len(added) == 0 {
		return err
	}
	page.FirstAdded = added[0]
	page.Place, err = h.Walks.PlaceIn(c.Request().Context(), visit.User(c).ID, ui.Walk{Job: page.ID})
	return err
}

func (h *Handler) listJobRecords(c echo.Context, page *views.JobPage) error {
	numbers, err := h.Jobs.Records(c.Request().Context(), page.ID)
	if err != nil {
		return err
	}
	numbers, page.Paging = paging.Slice(c, route.Job.Path(page.ID)+"?list=saved", numbers, paging.RecordsPerPage)
	lines, err := h.Records.Lines(c.Request().Context(), numbers)
	page.Records = present.Lines(lines, search.Query{})
	return err
}

func (h *Handler) listSkips(c echo.Context, page *views.JobPage) error {
	page.Paging = paging.Of(c, route.Job.Path(page.ID), paging.RecordsPerPage, page.Skipped)
	skips, err := h.Jobs.Skips(c.Request().Context(), page.ID, page.Paging.Offset(), paging.RecordsPerPage)
	if err == nil {
		page.Skips, err = present.Skips(c, h.Records, h.Setup.Engine().Profiles, skips)
	}
	return err
}
