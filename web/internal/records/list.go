package records

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/finder"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/search"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/paging"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) listRecords(c echo.Context) error {
	ctx, request := c.Request().Context(), search.ReadRequest(c.QueryParams())
	matches := h.Finder.Matching(request)
	numbers, pages, err := paging.Load(c, route.Records.With(request.Values()), matches.Page)
	if err != nil {
		return err
	}
	page := views.RecordListPage{Request: request, Profiles: h.Setup.Engine().Profiles}
	page.Paging, page.Ticked = pages, ticksOf(c)
	page.Lines, err = h.resultLines(c, matches.Query, numbers)
	if err != nil {
		return err
	}
	page.Narrowing, err = h.narrowingOf(c, request)
	if err != nil {
		return err
	}
	if pages.Total == 0 {
		page.Looser, page.LooserTotal, err = h.Finder.Looser(ctx, request)
		if err != nil {
			return err
		}
	}
	// Counting many records would hold up the list, so the page then asks for the filters afterwards.
	const quickToCount = 500
	if pages.Total <= quickToCount || c.QueryParam(views.FiltersParameter) != "" {
		page.Counts, err = countFilters(c, matches)
		if err != nil {
			return err
		}
	}
	drafts, err := h.Drafts.All(ctx, visit.User(c).ID)
	if err != nil {
		return err
	}
	page.Drafts = present.Drafts(drafts)
	page.Review, err = present.ReviewNews(ctx, h.Records, visit.Viewer(c))
	if err != nil {
		return err
	}
	page.Place, err = h.Walks.Latest(ctx, visit.User(c).ID)
	if err != nil {
		return err
	}
	if !request.Narrows() {
		page.Checklist = h.firstSteps(c)
	}
	h.Walks.Forget(visit.User(c).ID)
	return reply.Page(c, http.StatusOK, views.RecordList(page))
}

// showFilters answers the list's script.
func (h *Handler) showFilters(c echo.Context) error {
	request := search.ReadRequest(c.QueryParams())
	counts, err := countFilters(c, h.Finder.Matching(request))
	if err != nil {
		return err
	}
	return reply.Part(c, views.Filters(views.RecordListPage{Request: request, Profiles: h.Setup.Engine().Profiles, Counts: counts}))
}

func countFilters(c echo.Context, matches *finder.Matches) (*search.Counts, error) {
	const headingsEach = 20
	counts, err := matches.CountMostUsed(c.Request().Context(), headingsEach, views.FilterKinds...)
	return &counts, err
}

// resultLines shows where each record matched.
func (h *Handler) resultLines(c echo.Context, query search.Query, numbers []int64) ([]views.Line, error) {
	listed, err := h.Records.Lines(c.Request().Context(), numbers)
	lines := present.Lines(listed, query)
	if err != nil || len(query.Wanted) == 0 {
		return lines, err
	}
	records, err := h.Records.Numbered(c.Request().Context(), numbers)
	for i, saved := range records {
		if i < len(lines) && lines[i].Number == saved.Record.Number {
			var term dc.Term
			term, lines[i].Snippet = query.Snippet(saved.Record, listed[i].Title, listed[i].Creator, listed[i].Identifier)
			lines[i].SnippetLabel = h.Setup.Engine().ProfileOf(saved.Record).Among(visit.Profiles(c)).LabelOf(visit.Locale(c).Lang(), term)
			if term == search.InTranscript {
				lines[i].SnippetLabel = visit.Locale(c).Text("transcript.heading")
			}
		}
	}
	return lines, err
}

func (h *Handler) addExamples(c echo.Context) error {
	added, err := h.Writer.AddExamples(c.Request().Context(), visit.Viewer(c).Name)
	if err != nil {
		return err
	}
	if added > 0 {
		reply.Notify(c, ui.Notice{Message: msg.New("list.examples-added", msg.Args{Count: added})})
	}
	return reply.Redirect(c, route.Records.Path())
}
