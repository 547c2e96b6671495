package people

import (
	"net/http"
	"net/url"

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

// LinkURL returns the address of a one-time link on the site at baseURL.
func LinkURL(baseURL url.URL, link account.Link) string {
	return baseURL.JoinPath(route.Welcome.Path(link.Token)).String()
}

// showLink changes nothing, because mail and chat programs open links to preview them.
func (h *Self) showLink(c echo.Context) error {
	user, err := h.Accounts.LinkUser(c.Request().Context(), c.Param("token"))
	if err != nil {
		return err
	}
	return reply.Page(c, http.StatusOK, views.Welcome(welcomeForm(c, user)))
}

func (h *Self) useLink(c echo.Context) error {
	ctx, token := c.Request().Context(), c.Param("token")
	user, err := h.Accounts.LinkUser(ctx, token)
	if err != nil {
		return err
	}
	form := welcomeForm(c, user)
	if form.Purpose == views.FirstAccount {
		form.Name = c.Request().PostFormValue("name")
		form.NameProblem, _ = visit.Locale(c).Explain(account.CheckName(form.Name))
	}
	var password string
	password, form.Password = readNewPassword(c)
	if form.NameProblem != "" || form.Password.Refused() {
		return reply.Page(c, http.StatusUnprocessableEntity, views.Welcome(form))
	}
	user, err = h.Accounts.UseLink(ctx, token, form.Name, password)
	if err != nil {
		return err
	}
	if err := h.Gate.SignInAs(c, user); err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("welcome.done", msg.Args{Name: user.Name})})
	return reply.Redirect(c, route.Records.Path())
}

func welcomeForm(c echo.Context, user store.User) views.WelcomeForm {
	form := views.WelcomeForm{Action: route.UseLink.Path(c.Param("token")), Name: user.Name, Purpose: views.PasswordReset, Password: emptyNewPassword}
	switch {
	case user.ID == 0:
		form.Purpose = views.FirstAccount
	case user.Invited():
		form.Purpose = views.Invitation
	}
	return form
}

var emptyNewPassword = views.NewPassword{MinLength: account.MinPasswordLength}

// readNewPassword reads a password that is typed twice. A script may leave out the second box.
func readNewPassword(c echo.Context) (string, views.NewPassword) {
	form := c.Request().PostForm
	password := form.Get("password")
	boxes := emptyNewPassword
	boxes.Problem, _ = visit.Locale(c).Explain(account.CheckPassword(password))
	if boxes.Problem == "" && form.Has("password-again") && form.Get("password-again") != password {
		boxes.AgainProblem = visit.Locale(c).Text("password.differs")
	}
	return password, boxes
}
