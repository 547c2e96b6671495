package people

import (
	"errors"
	"net"
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/account"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// linkRequestOf is not valid in a post from a program, which is answered with the link at once.
func linkRequestOf(c echo.Context) account.Request {
	return account.Request(c.FormValue(views.LinkRequestInput))
}

func (h *Admin) invitePerson(c echo.Context) error {
	r := c.Request()
	form := views.InviteForm{Name: r.PostFormValue("name"), Role: r.PostFormValue("role")}
	if request := linkRequestOf(c); request.Valid() {
		person, err := h.Accounts.InviteOnce(r.Context(), form.Name, store.Role(form.Role), request)
		if err != nil {
			return h.refuseInvitation(c, form, err)
		}
		return leadToLink(c, person, request)
	}
	person, link, err := h.Accounts.Invite(r.Context(), form.Name, store.Role(form.Role))
	if err != nil {
		return h.refuseInvitation(c, form, err)
	}
	return renderLink(c, person, link)
}

func (h *Admin) refuseInvitation(c echo.Context, form views.InviteForm, err error) error {
	problem, explained := visit.Locale(c).Explain(err)
	switch {
	case !explained:
		return err
	case errors.Is(err, account.ErrUnknownRole):
		form.RoleProblem = problem
	default:
		form.NameProblem = problem
	}
	return h.renderPeople(c, http.StatusUnprocessableEntity, form)
}

func (h *Admin) makeLink(c echo.Context, person store.User) error {
	ctx := c.Request().Context()
	if request := linkRequestOf(c); request.Valid() {
		if err := h.Accounts.MakeLink(ctx, person, request); err != nil {
			return h.refuseChange(c, person, err)
		}
		return leadToLink(c, person, request)
	}
	link, err := h.Accounts.NewLink(ctx, person)
	if err != nil {
		return h.refuseChange(c, person, err)
	}
	return renderLink(c, person, link)
}

// leadToLink redirects, so that reloading the page that shows a link changes nothing.
func leadToLink(c echo.Context, person store.User, request account.Request) error {
	return reply.Redirect(c, route.WithQuery(route.PersonLink.Path(person.ID), url.Values{views.LinkRequestInput: {string(request)}}))
}

func (h *Admin) showMadeLink(c echo.Context, person store.User) error {
	link, err := h.Accounts.LinkOf(c.Request().Context(), person, linkRequestOf(c))
	if errors.Is(err, account.ErrLinkReplaced) {
		reply.Notify(c, ui.Notice{Message: account.ErrLinkReplaced, Warning: true})
		return reply.Redirect(c, route.Person.Path(person.ID))
	}
	if err != nil {
		return err
	}
	return renderLink(c, person, link)
}

func renderLink(c echo.Context, person store.User, link account.Link) error {
	reply.ForbidCaching(c)
	site := visit.SiteURL(c)
	return reply.Page(c, http.StatusOK, views.PersonLink(views.PersonLinkPage{
		Name:    person.Name,
		URL:     LinkURL(site, link),
		Expires: link.Expires,
		Local:   site.Hostname() == "localhost" || net.ParseIP(site.Hostname()).IsLoopback(),
	}))
}
