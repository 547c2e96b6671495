// Package vocabularies lets an administrator load, change and remove thesauri and gazetteers.
package vocabularies

import (
	"claru/internal/route"
	"claru/internal/setup"
	"claru/internal/vocabulary"
	"claru/web/internal/router"
)

// Handler answers the routes of the settings' Vocabularies tab.
type Handler struct {
	Setup   *setup.Setup
	Library *vocabulary.Library
}

// Register binds the handler's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.Vocabularies, h.list)
	r.Handle(route.LoadVocabulary, h.load)
	r.Handle(route.Vocabulary, router.With(h.vocabularyOf, h.show))
	r.Handle(route.ChangeVocabulary, router.With(h.vocabularyOf, h.change))
	r.Handle(route.LoadEdition, router.With(h.vocabularyOf, h.loadEdition))
	r.Handle(route.VocabularyRemoval, router.With(h.vocabularyOf, confirmRemoval))
	r.Handle(route.RemoveVocabulary, router.With(h.vocabularyOf, h.remove))
}
