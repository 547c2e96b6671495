package records

import (
	"net/url"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/internal/search"
	"claru/views"
	"claru/web/internal/reply"
)

// turnPage leads to another page, order or view of a list. The ticks go along in the address, so each tab has its own.
func turnPage(c echo.Context) error {
	query, _ := url.ParseQuery(c.QueryParam(views.TurnInput)) // the parts that can be read are returned in any case
	query[views.TickedParameter] = c.QueryParams()[search.NumberParameter]
	return reply.Redirect(c, route.Records.With(query))
}

// ticksOf returns the records that were ticked before this page was turned to.
func ticksOf(c echo.Context) []int32 {
	numbers := search.ReadNumbers(c.QueryParams()[views.TickedParameter])
	slices.Sort(numbers)
	return slices.DeleteFunc(slices.Compact(numbers), func(number int32) bool { return number == 0 })
}
