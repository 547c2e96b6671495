package holdings

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dri/remote"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) showAccount(c echo.Context) error {
	stored, err := h.Link.Account.Connection()
	if err != nil {
		return err
	}
	return reply.Page(c, http.StatusOK, views.DRIAccount(views.DRIAccountForm{On: stored.On, Address: stored.Address, Email: stored.Email}))
}

func (h *Handler) saveAccount(c echo.Context) error {
	posted := c.Request().PostForm
	typed := remote.Account{Address: posted.Get("address"), Email: posted.Get("email"), Token: posted.Get(views.DRITokenInput)}
	err := h.Link.Account.Set(typed)
	if fault, refused := errors.AsType[msg.Message](err); refused {
		return h.refuseAccount(c, typed, fault)
	}
	if err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("holding.account.saved", msg.Args{})})
	return reply.Redirect(c, route.DRIAccount.Path())
}

func (h *Handler) refuseAccount(c echo.Context, typed remote.Account, fault error) error {
	stored, err := h.Link.Account.Connection()
	if err != nil {
		return err
	}
	form := views.DRIAccountForm{On: stored.On, Address: typed.Address, Email: typed.Email}
	if typed.Token != "" {
		form.TokenError = visit.Locale(c).Text("holding.account.token.lost")
	}
	switch problem, _ := visit.Locale(c).Explain(fault); {
	case errors.Is(fault, remote.ErrAddress):
		form.AddressError = problem
	case errors.Is(fault, remote.ErrEmail):
		form.EmailError = problem
	default:
		form.TokenError = problem
	}
	return reply.Page(c, http.StatusUnprocessableEntity, views.DRIAccount(form))
}

func (h *Handler) forgetAccount(c echo.Context) error {
	if err := h.Link.Account.Forget(); err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("holding.account.forgotten", msg.Args{})})
	return reply.Redirect(c, route.DRIAccount.Path())
}
