package overview

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/search"
	"claru/views"
	"claru/web/internal/present"
	"claru/web/internal/reply"
)

func (h *Handler) showOverview(c echo.Context) error {
	request := search.ReadRequest(c.QueryParams())
	matches := h.Finder.Matching(request)
	counts, err := matches.Count(c.Request().Context(), views.OverviewKinds...)
	if err != nil {
		return err
	}
	placed, err := matches.Placed(c.Request().Context())
	if err != nil {
		return err
	}
	page := views.OverviewPage{Counts: counts, Placed: placed}
	page.Scope, page.Fields = present.Scope(h.Setup.Engine(), request, counts)
	page.Browsable = browsable(page.Fields)
	return reply.Page(c, http.StatusOK, views.Overview(page))
}
