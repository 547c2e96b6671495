package form

import (
	"net/url"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/internal/search"
	"claru/internal/ui"
	formview "claru/views/form"
	"claru/web/internal/visit"
)

// walkQuery returns the search that a form was opened from, and reports whether there is one.
func walkQuery(c echo.Context) (string, bool) {
	if post := c.Request().PostForm; post.Has(ui.WalkParameter) {
		return post.Get(ui.WalkParameter), true
	}
	return c.QueryParam(ui.WalkParameter), c.QueryParams().Has(ui.WalkParameter)
}

// walkOf places a record among the results that its form was opened from, if any.
func (h *viewer) walkOf(c echo.Context, number int64) formview.Walk {
	query, walking := walkQuery(c)
	if !walking || number == 0 {
		return formview.Walk{}
	}
	values, _ := url.ParseQuery(query)
	request := search.ReadRequest(values)
	numbers, err := h.walks.Results(visit.Viewer(c).ID, query, number, func() ([]int64, error) {
		return h.finder.Matching(request).All(c.Request().Context())
	})
	if err != nil {
		visit.LogFailure(c, "finding the next record", err) // and show the form without Previous and Next
	}
	i := slices.Index(numbers, number)
	if i < 0 {
		return formview.Walk{}
	}
	w := formview.Walk{Request: request, Position: i + 1, Total: len(numbers)}
	if i > 0 {
		w.Previous = numbers[i-1]
	}
	if i+1 < len(numbers) {
		w.Next = numbers[i+1]
	}
	return w
}
