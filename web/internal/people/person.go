package people

import (
	"net"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/account"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Admin) showPerson(c echo.Context, person store.User) error {
	return reply.Page(c, http.StatusOK, views.PersonSettings(views.PersonPage{Person: personOf(c, person)}))
}

// personNamed returns the account that the address names.
func (h *Admin) personNamed(c echo.Context) (store.User, error) {
	return h.Accounts.User(c.Request().Context(), visit.ID(c))
}

// refuseChange shows the person's page with the reason, if it is one that an administrator can act on.
func (h *Admin) refuseChange(c echo.Context, person store.User, err error) error {
	problem, explained := visit.Locale(c).Explain(err)
	if !explained {
		return err
	}
	return reply.Page(c, http.StatusUnprocessableEntity, views.PersonSettings(views.PersonPage{Person: personOf(c, person), Problem: problem}))
}

// reportChange returns to the list of people, except after a change to oneself, which may have closed that page.
func (h *Admin) reportChange(c echo.Context, person store.User, messageID string) error {
	reply.Notify(c, ui.Notice{Message: msg.New(messageID, msg.Args{Name: person.Name})})
	if person.ID == visit.User(c).ID {
		return reply.Redirect(c, route.Account.Path())
	}
	return reply.Redirect(c, route.People.Path())
}

func (h *Admin) changeRole(c echo.Context, person store.User) error {
	role := store.Role(c.Request().PostFormValue("role"))
	if err := h.Accounts.SetRole(c.Request().Context(), person, role); err != nil {
		return h.refuseChange(c, person, err)
	}
	return h.reportChange(c, person, "person.role.saved")
}

func (h *Admin) disablePerson(c echo.Context, person store.User) error {
	if err := h.Accounts.Disable(c.Request().Context(), person); err != nil {
		return h.refuseChange(c, person, err)
	}
	return h.reportChange(c, person, "person.disable.done")
}

func (h *Admin) enablePerson(c echo.Context, person store.User) error {
	if err := h.Accounts.Enable(c.Request().Context(), person); err != nil {
		return err
	}
	return h.reportChange(c, person, "person.enable.done")
}

func (h *Admin) confirmRemoval(c echo.Context, person store.User) error {
	return reply.Page(c, http.StatusOK, views.PersonRemoval(personOf(c, person)))
}

func (h *Admin) removePerson(c echo.Context, person store.User) error {
	if err := h.Accounts.Remove(c.Request().Context(), person); err != nil {
		return h.refuseChange(c, person, err)
	}
	return h.reportChange(c, person, "person.remove.done")
}

func (h *Admin) makeLink(c echo.Context, person store.User) error {
	link, err := h.Accounts.NewLink(c.Request().Context(), person)
	if err != nil {
		return h.refuseChange(c, person, err)
	}
	return h.renderLink(c, person, link)
}

// renderLink answers the post itself, without a redirect, because the link is stored nowhere.
func (h *Admin) renderLink(c echo.Context, person store.User, link account.Link) error {
	reply.ForbidCaching(c)
	site := visit.SiteURL(c)
	return reply.Page(c, http.StatusOK, views.PersonLink(views.PersonLinkPage{
		Name:    person.Name,
		URL:     LinkURL(site, link),
		Expires: link.Expires,
		Local:   site.Hostname() == "localhost" || net.ParseIP(site.Hostname()).IsLoopback(),
	}))
}
