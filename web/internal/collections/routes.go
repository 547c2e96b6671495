// Package collections lists, shows, edits, renames and removes collections.
package collections

import (
	"claru/internal/collection"
	"claru/internal/compare"
	"claru/internal/finder"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/web/internal/router"
)

// Handler answers the routes of collections.
type Handler struct {
	Setup       *setup.Setup
	Collections *collection.Collections
	Finder      *finder.Finder
	Records     *revision.Records
	Comparer    *compare.Comparer
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Collections, h.listCollections)
	r.Handle(route.NewCollection, h.newCollection)
	r.Handle(route.AddCollection, h.createCollection)
	r.Handle(route.Collection, router.With(h.collectionOf, h.editCollection))
	r.Handle(route.SaveCollection, router.With(h.collectionOf, h.saveCollection))
	r.Handle(route.AboutCollection, router.With(h.collectionOf, h.showAbout))
	r.Handle(route.CollectionCovers, router.With(h.collectionOf, h.offerCovers))
	r.Handle(route.ChooseCover, router.With(h.collectionOf, h.chooseCover))
	r.Handle(route.CollectionRenaming, router.With(h.collectionOf, h.showRename))
	r.Handle(route.RenameCollection, router.With(h.collectionOf, h.renameCollection))
	r.Handle(route.CollectionRemoval, router.With(h.collectionOf, h.confirmCollectionRemoval))
	r.Handle(route.RemoveCollection, router.With(h.collectionOf, h.removeCollection))
}
