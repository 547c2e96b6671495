package people

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/account"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/access"
	"claru/web/internal/cookie"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Self) showAccount(c echo.Context) error {
	return reply.Page(c, http.StatusOK, views.Account(views.AccountPage{Person: personOf(c, visit.User(c)), Password: emptyNewPassword}))
}

func (h *Self) changePassword(c echo.Context) error {
	ctx, l, user := c.Request().Context(), visit.Locale(c), visit.User(c)
	password, boxes := readNewPassword(c)
	page := views.AccountPage{Person: personOf(c, user), Password: boxes}

	_, err := h.Accounts.Authenticate(ctx, access.Attempt(c, user.Name, c.Request().PostFormValue("current-password")))
	if errors.Is(err, account.ErrWrongPassword) {
		page.CurrentProblem = l.Text("account.current.wrong")
	} else if problem, explained := l.Explain(err); explained {
		page.CurrentProblem = problem
	} else if err != nil {
		return err
	}
	if page.Refused() {
		return reply.Page(c, http.StatusUnprocessableEntity, views.Account(page))
	}

	user, err = h.Accounts.SetPassword(ctx, user, password)
	if err != nil {
		return err
	}
	// That ended every sign-in, this browser's too.
	if err := h.Gate.SignInAs(c, user); err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("account.changed", msg.Args{})})
	return reply.Redirect(c, route.Account.Path())
}

func (h *Self) chooseLanguage(c echo.Context) error {
	user, lang := visit.User(c), c.FormValue(ui.LanguageControl)
	switch {
	case !msg.Speaks(lang):
		reply.Notify(c, ui.Notice{Message: msg.New("language.unknown", msg.Args{}), Warning: true})
	case user.ID == 0:
		cookie.SetLanguage(c, lang)
	default:
		if err := h.Accounts.SetLanguage(c.Request().Context(), user, lang); err != nil {
			return err
		}
		reply.Notify(c, ui.Notice{Message: msg.New("language.saved", msg.Args{})})
	}
	return reply.Redirect(c, pathOnSite(c.FormValue("next")))
}
