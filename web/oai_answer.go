package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/oai"
)

const xmlMediaType = "text/xml; charset=utf-8"

func (s *server) answerHarvester(c echo.Context) error {
	r := c.Request()
	settings, err := s.catalog.Publishing(r.Context())
	if err != nil {
		return err
	}
	// Not the address in the request, or any stranger could move every datestamp.
	if err := s.catalog.NoteAddress(r.Context(), s.config.BaseURL.String()); err != nil {
		return err
	}
	// net/http would drop a badly escaped argument, which is then not reported.
	arguments := parseForm(r.URL.RawQuery)
	for name, values := range r.PostForm {
		arguments[name] = append(arguments[name], values...)
	}
	answer, err := oai.Provider{
		Catalog: s.catalog, Site: s.siteAddress(c), Locale: msg.English(),
		Name: s.publicName(msg.English(), settings), Email: settings.Email, Domain: settings.Domain,
	}.Answer(r.Context(), arguments)
	if err != nil {
		return err
	}
	c.Response().Header().Set(echo.HeaderCacheControl, "no-cache")
	return c.Blob(http.StatusOK, xmlMediaType, answer)
}
