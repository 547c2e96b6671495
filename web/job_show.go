package web

import (
	"cmp"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/batch"
	"claru/internal/dc"
	"claru/internal/search"
	"claru/store"
	"claru/views"
)

func (s *server) showJob(c echo.Context) error {
	job, err := s.jobOf(c)
	if err != nil {
		return err
	}
	page := views.JobPage{Job: s.jobView(c, job), Still: c.QueryParam("still") != "", ShowsSkips: job.Skipped > 0 && c.QueryParam("list") == ""}
	if job.Title.ID == batch.MergeTitle {
		page.Merged = dc.Term(job.Title.Args.Field)
	}
	switch {
	case page.Running:
	case page.ShowsSkips:
		err = s.listSkips(c, &page)
	default:
		err = s.listJobRecords(c, &page)
	}
	if err != nil {
		return err
	}
	return s.render(c, http.StatusOK, views.JobShow(page))
}

// showJobProgress answers the page's script.
func (s *server) showJobProgress(c echo.Context) error {
	job, err := s.jobOf(c)
	if err != nil {
		return err
	}
	return s.renderPart(c, views.JobProgress(s.jobView(c, job)))
}

func (s *server) jobOf(c echo.Context) (store.Job, error) {
	return s.catalog.Store.Job(c.Request().Context(), number(c.Param("id")))
}

func (s *server) listJobRecords(c echo.Context, page *views.JobPage) error {
	numbers, err := s.catalog.Store.JobRecords(c.Request().Context(), page.ID)
	if err != nil {
		return err
	}
	numbers, page.Paging = pageOf(c, views.JobPath(page.ID, "?list=saved"), numbers, recordsPerPage)
	lines, err := s.catalog.Store.Lines(c.Request().Context(), numbers)
	page.Records = listLines(lines, search.Query{})
	return err
}

func (s *server) listSkips(c echo.Context, page *views.JobPage) error {
	page.Paging, _ = turnToPage(c, views.JobPath(page.ID, ""), func(int) (int, error) { return page.Skipped, nil })
	skips, err := s.catalog.Store.Skips(c.Request().Context(), page.ID, page.Paging.Offset(), recordsPerPage)
	if err == nil {
		page.Skips, err = s.skipViews(c, skips)
	}
	return err
}

func (s *server) skipViews(c echo.Context, skips []store.Skip) ([]views.Skip, error) {
	numbers := make([]int64, len(skips))
	for i, skip := range skips {
		numbers[i] = skip.Number
	}
	lines, err := s.catalog.Store.Lines(c.Request().Context(), numbers)
	titles := map[int64]string{}
	for _, line := range lines {
		titles[line.Number] = line.Title
	}
	shown := make([]views.Skip, len(skips))
	for i, skip := range skips {
		shown[i] = views.Skip{Number: skip.Number, Name: cmp.Or(skip.Source, titles[skip.Number]), Reason: s.worded(c, skip.Reason)}
	}
	return shown, err
}
