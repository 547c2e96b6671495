package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/search"
	"claru/views"
)

func (s *server) showOverview(c echo.Context) error {
	request := search.ReadRequest(c.QueryParams())
	counts, err := s.catalog.Matching(request).Count(c.Request().Context(), views.OverviewKinds...)
	if err != nil {
		return err
	}
	page := views.OverviewPage{Counts: counts}
	page.Scope, page.Fields = s.scopeOf(request, counts)
	page.Browsable = browsable(page.Fields)
	return s.render(c, http.StatusOK, views.Overview(page))
}
