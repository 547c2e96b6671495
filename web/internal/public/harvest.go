package public

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/web/internal/posted"
	"claru/web/internal/visit"
)

const xmlMediaType = "text/xml; charset=utf-8"

func (h *Handler) answerHarvester(c echo.Context) error {
	r := c.Request()
	// net/http would drop a badly escaped argument, which is then not reported.
	arguments := posted.Parse(r.URL.RawQuery)
	for name, values := range r.PostForm {
		arguments[name] = append(arguments[name], values...)
	}
	answer, err := h.Harvest.Answer(r.Context(), visit.SiteAddress(c), arguments)
	if err != nil {
		return err
	}
	c.Response().Header().Set(echo.HeaderCacheControl, "no-cache")
	return c.Blob(http.StatusOK, xmlMediaType, answer)
}
