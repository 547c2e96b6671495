package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/search"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
)

func (s *server) listRecords(c echo.Context) error {
	ctx, request := c.Request().Context(), search.ReadRequest(c.QueryParams())
	page := views.RecordListPage{Request: request, Profiles: s.catalog.Engine().Profiles}
	matches := s.catalog.Matching(request)
	var numbers []int64
	var err error
	page.Paging, err = turnToPage(c, ui.SearchPath("/records", request), func(offset int) (total int, err error) {
		numbers, total, err = matches.Page(ctx, offset, recordsPerPage)
		return total, err
	})
	if err != nil {
		return err
	}
	if page.Lines, err = s.resultLines(c, matches.Query, numbers); err != nil {
		return err
	}
	if page.Paging.Total == 0 {
		if page.Looser, page.LooserTotal, err = s.catalog.Looser(ctx, request); err != nil {
			return err
		}
	}
	// Counting many records would hold up the list, so the page then asks for the filters afterwards.
	const quickToCount = 500
	if page.Paging.Total <= quickToCount || c.QueryParam(views.FiltersParameter) != "" {
		if page.Counts, err = countFilters(c, matches); err != nil {
			return err
		}
	}
	drafts, err := s.catalog.Store.Drafts(ctx, viewerOf(c).ID)
	if err != nil {
		return err
	}
	page.Drafts = draftOffers(drafts, "")
	s.walks.forget(viewerOf(c).ID)
	return s.render(c, http.StatusOK, views.RecordList(page))
}

// showFilters answers the list's script.
func (s *server) showFilters(c echo.Context) error {
	request := search.ReadRequest(c.QueryParams())
	counts, err := countFilters(c, s.catalog.Matching(request))
	if err != nil {
		return err
	}
	return s.renderPart(c, views.Filters(views.RecordListPage{Request: request, Profiles: s.catalog.Engine().Profiles, Counts: counts}))
}

func countFilters(c echo.Context, matches *catalog.Matches) (*search.Counts, error) {
	const headingsEach = 20
	counts, err := matches.CountMostUsed(c.Request().Context(), headingsEach, views.FilterKinds...)
	return &counts, err
}

// resultLines shows where each record matched.
func (s *server) resultLines(c echo.Context, query search.Query, numbers []int64) ([]views.Line, error) {
	listed, err := s.catalog.Store.Lines(c.Request().Context(), numbers)
	lines := listLines(listed, query)
	if err != nil || len(query.Wanted) == 0 {
		return lines, err
	}
	records, err := s.catalog.Store.Numbered(c.Request().Context(), numbers)
	for i, saved := range records {
		if i < len(lines) && lines[i].Number == saved.Record.Number {
			var term dc.Term
			term, lines[i].Snippet = query.Snippet(saved.Record, listed[i].Title, listed[i].Creator)
			lines[i].SnippetLabel = s.catalog.Engine().ProfileOf(saved.Record).LabelOf(localeOf(c).Lang(), term)
		}
	}
	return lines, err
}

func listLines(page []store.Listed, query search.Query) []views.Line {
	lines := make([]views.Line, len(page))
	for i, r := range page {
		lines[i] = views.Line{
			Number: r.Number, Title: r.Title, TitleLang: r.TitleLang, Creator: r.Creator, Date: r.Date,
			Needed: r.Needed, Checks: r.Checks, Modified: r.Modified, Query: query,
		}
	}
	return lines
}
