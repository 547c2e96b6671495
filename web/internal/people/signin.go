package people

import (
	"net/http"
	"strings"
	"unicode"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/access"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Self) showSignIn(c echo.Context) error {
	next := c.QueryParam("next")
	if visit.User(c).ID != 0 {
		return reply.Redirect(c, pathOnSite(next))
	}
	users, err := h.Accounts.List(c.Request().Context())
	// A failure here only loses a hint; signing in will report it.
	form := views.SignInForm{Next: next, NoAccounts: err == nil && len(users) == 0}
	return reply.Page(c, http.StatusOK, views.SignIn(form))
}

func (h *Self) signIn(c echo.Context) error {
	r := c.Request()
	form := views.SignInForm{Name: r.PostFormValue("name"), Next: c.FormValue("next")}
	if err := h.Gate.SignIn(c, access.Attempt(c, form.Name, r.PostFormValue("password"))); err != nil {
		var status int
		status, form.Problem = access.ExplainFailure(c, err)
		return reply.Page(c, status, views.SignIn(form))
	}
	return reply.Redirect(c, pathOnSite(form.Next))
}

// pathOnSite keeps a link to the sign-in page from leading anywhere else.
// Browsers read a backslash as a slash, and skip tabs and line breaks.
func pathOnSite(next string) string {
	if !strings.HasPrefix(next, "/") || strings.HasPrefix(next, "//") ||
		strings.Contains(next, `\`) || strings.ContainsFunc(next, unicode.IsControl) {
		return route.Records.Path()
	}
	return next
}

func (h *Self) signOut(c echo.Context) error {
	if err := h.Gate.SignOut(c); err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("signout.done", msg.Args{})})
	return reply.Redirect(c, route.SignInPage.Path())
}
