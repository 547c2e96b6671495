package public

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/oai"
	"claru/web/internal/posted"
	"claru/web/internal/visit"
)

const xmlMediaType = "text/xml; charset=utf-8"

func (h *Handler) answerHarvester(c echo.Context) error {
	r := c.Request()
	settings, err := h.Publisher.Publishing(r.Context())
	if err != nil {
		return err
	}
	// Not the address in the request, or any stranger could move every datestamp.
	if err := h.Publisher.NoteAddress(r.Context(), h.BaseURL); err != nil {
		return err
	}
	// net/http would drop a badly escaped argument, which is then not reported.
	arguments := posted.Parse(r.URL.RawQuery)
	for name, values := range r.PostForm {
		arguments[name] = append(arguments[name], values...)
	}
	answer, err := oai.Provider{
		Catalog: h.Publisher, Site: visit.SiteAddress(c), Locale: msg.English(),
		Name: h.publicName(msg.English(), settings), Email: settings.Email, Domain: settings.Domain,
	}.Answer(r.Context(), arguments)
	if err != nil {
		return err
	}
	c.Response().Header().Set(echo.HeaderCacheControl, "no-cache")
	return c.Blob(http.StatusOK, xmlMediaType, answer)
}
