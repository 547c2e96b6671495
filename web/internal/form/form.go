// Package form answers the cataloguing form: opening it, its buttons, drafts, files, suggestions and saving.
package form

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/asset"
	"claru/internal/authority"
	"claru/internal/collection"
	"claru/internal/compare"
	"claru/internal/dc"
	"claru/internal/finder"
	"claru/internal/habit"
	"claru/internal/publish"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/internal/ui"
	"claru/internal/vocabulary"
	"claru/web/internal/files"
	"claru/web/internal/router"
	"claru/web/internal/walk"
)

// Services is what the form's handlers work with.
type Services struct {
	Setup        *setup.Setup
	Records      *revision.Records
	Writer       *revision.Writer
	Drafts       *revision.Drafts
	Habits       *habit.Habits
	Collections  *collection.Collections
	Finder       *finder.Finder
	Comparer     *compare.Comparer
	Publisher    *publish.Publisher
	Files        *asset.Folder
	Authorities  *authority.Client
	Vocabularies *vocabulary.Library
	Walks        *walk.Walks
	Receiver     *files.Receiver
	MaxFileBytes int64
}

// Handler answers the form's routes.
type Handler struct {
	suggester *suggester
	viewer    *viewer
	opener    *opener
	attacher  *attacher
	poster    *poster
}

// New wires the form's handlers.
func New(s Services) *Handler {
	h := &Handler{}
	h.suggester = &suggester{
		setup: s.Setup, finder: s.Finder, authorities: s.Authorities, vocabularies: s.Vocabularies,
	}
	h.viewer = &viewer{
		suggester: h.suggester, writer: s.Writer, publisher: s.Publisher,
		setup: s.Setup, records: s.Records, drafts: s.Drafts, collections: s.Collections, comparer: s.Comparer, walks: s.Walks, maxFileBytes: s.MaxFileBytes,
	}
	h.opener = &opener{
		viewer: h.viewer, habits: s.Habits,
		setup: s.Setup, records: s.Records, drafts: s.Drafts, collections: s.Collections, comparer: s.Comparer,
	}
	h.attacher = &attacher{
		viewer: h.viewer, opener: h.opener,
		setup: s.Setup, drafts: s.Drafts, files: s.Files, receiver: s.Receiver,
	}
	saving := &saver{
		viewer: h.viewer,
		setup:  s.Setup, writer: s.Writer, drafts: s.Drafts, comparer: s.Comparer, publisher: s.Publisher,
	}
	h.poster = &poster{
		opener: h.opener, viewer: h.viewer, saver: saving, attacher: h.attacher, suggester: h.suggester,
		setup: s.Setup, drafts: s.Drafts, habits: s.Habits,
	}
	return h
}

// Register binds the form's routes.
func (h *Handler) Register(r *router.Router) {
	r.Handle(route.NewRecord, h.opener.newRecord)
	r.Handle(route.EditRecord, h.opener.editRecord)
	r.Handle(route.Draft, h.opener.openDraft)
	r.Handle(route.DiscardDraft, h.opener.discardDraft)
	r.Handle(route.PostRecord, h.poster.postRecord)
	r.Handle(route.FollowTyping, h.poster.followTyping)
	r.Handle(route.FormKit, h.viewer.sendKit)
	r.Handle(route.Suggestions, h.suggester.suggest)
	r.Handle(route.DraftFiles, h.attacher.showDraftUpload)
	r.Handle(route.AttachToDraft, h.attacher.attachToDraft)
	r.Handle(route.ChooseFirstFiles, h.attacher.showStartUpload)
	r.Handle(route.StartFromFiles, h.attacher.startFromFiles)
}

// OpenUnsaved shows a record that is not in the catalogue in a new form, and keeps it as a draft.
func (h *Handler) OpenUnsaved(c echo.Context, record dc.Record, notices []ui.Notice) error {
	return h.viewer.showTyping(c, http.StatusOK, h.viewer.openForm(c, record, 0), notices...)
}
