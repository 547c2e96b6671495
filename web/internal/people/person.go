package people

import (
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
	return renderPerson(c, http.StatusOK, person, "")
}

func renderPerson(c echo.Context, status int, person store.User, problem string) error {
	reply.ForbidCaching(c) // so that Back brings a new request, and not one whose link has been replaced
	page := views.PersonPage{Person: personOf(c, person), Problem: problem, LinkRequest: string(account.NewRequest())}
	return reply.Page(c, status, views.PersonSettings(page))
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
	return renderPerson(c, http.StatusUnprocessableEntity, person, problem)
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
