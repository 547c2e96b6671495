package records

import (
	"errors"
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/revision"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// askOrFail asks about what a change would disclose, if that is what stopped it. Request holds what the change was posted with.
func (h *Handler) askOrFail(c echo.Context, err error, action msg.Message, request url.Values) error {
	disclosure, asks := errors.AsType[*revision.DisclosureError](err)
	if !asks {
		return err
	}
	return reply.Page(c, http.StatusConflict, views.RecordDisclosure(views.DisclosurePage{
		Record: disclosure.Record, Profile: h.Setup.Engine().ProfileOf(disclosure.Record), Items: disclosure.Items,
		Action: visit.Locale(c).Format(action.ID, action.Args), Path: c.Request().URL.Path, Request: request,
	}))
}
