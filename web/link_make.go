package web

import (
	"net"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/account"
	"claru/store"
	"claru/views"
)

func (s *server) makeLink(c echo.Context, person store.User) error {
	link, err := s.accounts.NewLink(c.Request().Context(), person)
	if err != nil {
		return s.refuseChange(c, person, err)
	}
	return s.renderLink(c, person, link)
}

// renderLink answers the post itself, without a redirect, because the link is stored nowhere.
func (s *server) renderLink(c echo.Context, person store.User, link account.Link) error {
	forbidCaching(c)
	site := s.siteURL(c)
	return s.render(c, http.StatusOK, views.PersonLink(views.PersonLinkPage{
		Name:    person.Name,
		URL:     LinkURL(site, link),
		Expires: link.Expires,
		Local:   site.Hostname() == "localhost" || net.ParseIP(site.Hostname()).IsLoopback(),
	}))
}
