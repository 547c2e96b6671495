// Package collections lists, edits, renames and removes collections.
package collections

import (
	"claru/internal/collection"
	"claru/internal/finder"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/web/internal/router"
)

// Handler answers the routes of collections.
type Handler struct {
	Setup       *setup.Setup
	Collections *collection.Collections
	Finder      *finder.Finder
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Collections, h.listCollections)
	r.Handle(route.NewCollection, h.newCollection)
	r.Handle(route.AddCollection, h.createCollection)
	r.Handle(route.Collection, router.With(h.collectionOf, h.editCollection))
	r.Handle(route.SaveCollection, router.With(h.collectionOf, h.saveCollection))
	r.Handle(route.CollectionRenaming, router.With(h.collectionOf, h.showRename))
	r.Handle(route.RenameCollection, router.With(h.collectionOf, h.renameCollection))
	r.Handle(route.CollectionRemoval, router.With(h.collectionOf, h.confirmCollectionRemoval))
	r.Handle(route.RemoveCollection, router.With(h.collectionOf, h.removeCollection))
}
