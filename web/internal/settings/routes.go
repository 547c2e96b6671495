// Package settings edits the institution's settings, its local lists and its choice of authorities.
package settings

import (
	"claru/internal/authority"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/web/internal/router"
)

// Institution answers the first page of the settings.
type Institution struct {
	Setup *setup.Setup
}

// Register binds the handler's routes.
func (h *Institution) Register(r *router.Router) {
	r.Handle(route.Settings, h.showSettings)
	r.Handle(route.SaveSettings, h.saveSettings)
}

// Lists answers the routes of local lists.
type Lists struct {
	Setup *setup.Setup
}

// Register binds the handler's routes.
func (h *Lists) Register(r *router.Router) {
	r.Handle(route.LocalLists, h.listLocalLists)
	r.Handle(route.LocalList, router.With(h.listOf, h.showLocalList))
	r.Handle(route.PasteLocalList, router.With(h.listOf, h.pasteLocalList))
	r.Handle(route.LocalListFile, router.With(h.listOf, downloadLocalList))
	r.Handle(route.UploadLocalList, router.With(h.listOf, h.uploadLocalList))
	r.Handle(route.LocalListRemoval, router.With(h.listOf, h.confirmListRemoval))
	r.Handle(route.RemoveLocalList, router.With(h.listOf, h.removeLocalList))
}

// Authorities answers the page on which authorities are turned on and tried.
type Authorities struct {
	Setup  *setup.Setup
	Client *authority.Client
}

// Register binds the handler's routes.
func (h *Authorities) Register(r *router.Router) {
	r.Handle(route.Authorities, h.showAuthorities)
	r.Handle(route.SaveAuthorities, h.saveAuthorities)
	r.Handle(route.TryAuthority, h.tryAuthority)
}
