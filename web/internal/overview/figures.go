package overview

import (
	"cmp"
	"net/http"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/dates"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/search"
	"claru/views"
	"claru/web/internal/reply"
)

// showFigures reports on a period that is typed like any date, such as "2026" or "April to June 2026". It starts with this year.
func (h *Handler) showFigures(c echo.Context) error {
	request, now := search.ReadRequest(c.QueryParams()), time.Now()
	page := views.FiguresPage{
		Scope:  views.Scope{Request: request, Profiles: h.Setup.Engine().Profiles},
		Period: cmp.Or(dc.OneLine(c.QueryParam(views.PeriodParameter)), strconv.Itoa(now.Year())),
	}
	reading := dates.Read(page.Period)
	if !reading.HasSpan() {
		page.Problem = msg.New("figures.period.unread", msg.Args{Text: dc.Excerpt(page.Period, 60)})
		return reply.Page(c, http.StatusUnprocessableEntity, views.Figures(page))
	}
	page.First, page.Last = startOf(reading.Span.First, time.Unix(0, 0)), startOf(reading.Span.Last, now)
	activity, err := h.Finder.Matching(request).Activity(c.Request().Context(), page.First, page.Last.AddDate(0, 0, 1))
	if err != nil {
		return err
	}
	page.Total, page.Before, page.After = views.Work(activity.Total), views.Holdings(activity.Before), views.Holdings(activity.After)
	for _, person := range activity.People {
		page.People = append(page.People, views.PersonsWork{Name: person.Name, Work: views.Work(person.Work)})
	}
	return reply.Page(c, http.StatusOK, views.Figures(page))
}

// startOf returns the start of a day by the server's clock, or for an open end, that of another moment's day.
func startOf(day dates.Day, open time.Time) time.Time {
	if day.IsZero() {
		day.Year, day.Month, day.Day = open.Date()
	}
	return time.Date(day.Year, day.Month, day.Day, 0, 0, 0, 0, time.Local)
}
