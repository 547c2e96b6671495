// Package people has the pages of accounts: a person's own, and an administrator's of everyone else.
package people

import (
	"claru/internal/account"
	"claru/internal/route"
	"claru/web/internal/access"
	"claru/web/internal/router"
)

// Self answers what people do for themselves: signing in, using a link, and choosing a password or a language.
type Self struct {
	Accounts *account.Accounts
	Gate     *access.Gate
}

// Register binds the handler's routes.
func (h *Self) Register(r *router.Router) {
	r.Handle(route.SignInPage, h.showSignIn)
	r.Handle(route.SignIn, h.signIn)
	r.Handle(route.SignOut, h.signOut)
	r.Handle(route.Welcome, h.showLink)
	r.Handle(route.UseLink, h.useLink)
	r.Handle(route.ChooseLanguage, h.chooseLanguage)
	r.Handle(route.Account, h.showAccount)
	r.Handle(route.ChangePassword, h.changePassword)
}

// Admin answers what administrators do to accounts.
type Admin struct {
	Accounts *account.Accounts
}

// Register binds the handler's routes.
func (h *Admin) Register(r *router.Router) {
	r.Handle(route.People, h.listPeople)
	r.Handle(route.InvitePerson, h.invitePerson)
	r.Handle(route.Person, router.With(h.personNamed, h.showPerson))
	r.Handle(route.ChangeRole, router.With(h.personNamed, h.changeRole))
	r.Handle(route.MakeLink, router.With(h.personNamed, h.makeLink))
	r.Handle(route.PersonLink, router.With(h.personNamed, h.showMadeLink))
	r.Handle(route.DisablePerson, router.With(h.personNamed, h.disablePerson))
	r.Handle(route.EnablePerson, router.With(h.personNamed, h.enablePerson))
	r.Handle(route.PersonRemoval, router.With(h.personNamed, h.confirmRemoval))
	r.Handle(route.RemovePerson, router.With(h.personNamed, h.removePerson))
}
