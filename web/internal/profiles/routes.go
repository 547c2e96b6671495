// Package profiles shows the reference pages of profiles, and manages the institution's own.
package profiles

import (
	"claru/internal/route"
	"claru/internal/setup"
	"claru/web/internal/router"
)

// Handler answers the routes of profiles.
type Handler struct {
	Setup *setup.Setup
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Profiles, h.listProfiles)
	r.Handle(route.Profile, router.With(h.profileOf, h.showProfile))
	r.Handle(route.ProfileDCTAP, router.With(h.profileOf, downloadDCTAP))
	r.Handle(route.ProfileFile, router.With(h.profileOf, downloadProfileFile))
	r.Handle(route.ProfileSchema, router.With(h.profileOf, downloadSchema))
	r.Handle(route.ProfileWorkbook, router.With(h.profileOf, downloadWorkbook))
	r.Handle(route.OwnProfiles, h.listOwnProfiles)
	r.Handle(route.UploadProfile, h.uploadProfile)
	r.Handle(route.ConfirmProfile, h.confirmProfile)
	r.Handle(route.StartProfile, h.startProfile)
	r.Handle(route.EditProfile, router.With(h.profileOf, h.editProfile))
	r.Handle(route.PostProfile, router.With(postedDraft, h.postProfile))
	r.Handle(route.PreviewProfile, router.With(postedDraft, h.previewProfile))
	r.Handle(route.OwnProfileFile, router.With(h.ownProfileOf, downloadOwnProfile))
	r.Handle(route.ProfileRemoval, router.With(h.ownProfileOf, h.confirmProfileRemoval))
	r.Handle(route.RemoveProfile, router.With(h.ownProfileOf, h.removeProfile))
}
