package web

import (
	"errors"
	"net/http"
	"runtime"
	"sync"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/ui"
	"claru/store"
	"claru/views/form"
)

// attachedParameter marks a draft that is opened straight from an upload, and so needs no introduction.
const attachedParameter = "attached"

// startDraft begins to keep a form's typing as a draft, and returns a function that waits for the result.
// A failure must never cost the person their form.
func (s *server) startDraft(c echo.Context, f *editor.Form) (await func() form.Keeping) {
	ctx, edit := c.Request().Context(), editOf(c, f)
	if f.Untouched() {
		edit.Record.Values = nil // defaults are nobody's unsaved work
	}
	keep := sync.OnceValues(func() (time.Time, error) { return s.catalog.KeepDraft(ctx, edit) })
	go func() {
		defer func() { _ = recover() }() // keep panics again for the handler, where that ends only one request
		_, _ = keep()
	}()
	runtime.Gosched() // the draft takes longer than the page, so it should not be the one to wait for another thread
	return func() form.Keeping {
		keptAt, err := keep()
		if err != nil {
			s.logFailure(c, err)
			return form.Keeping{NotKept: true}
		}
		return form.Keeping{KeptAt: keptAt, UpToDate: keptAt.IsZero() && edit.Record.Number != 0}
	}
}

// keptView is viewOf for a form that holds typing, which it keeps as a draft.
func (s *server) keptView(c echo.Context, f *editor.Form) form.View {
	awaitDraft := s.startDraft(c, f)
	view := s.viewOf(c, f)
	view.Keeping = awaitDraft()
	return view
}

var errDraftGone = refuse(http.StatusNotFound, msg.New("draft.gone", msg.Args{}))

func (s *server) openDraft(c echo.Context) error {
	f, draft, err := s.formOfDraft(c)
	if errors.Is(err, errDraftGone) {
		return s.followSavedDraft(c)
	}
	if err != nil {
		return err
	}
	if _, titled := draft.Record.First(dc.Title); !titled {
		f.FocusTitle()
	}
	view := s.viewOf(c, f)
	view.KeptAt = draft.Kept
	if c.QueryParams().Has(attachedParameter) {
		return s.showForm(c, http.StatusOK, view)
	}
	return s.showForm(c, http.StatusOK, view, ui.Notice{Message: msg.New("draft.opened", msg.Args{})})
}

// followSavedDraft opens the record that a draft became, which is what Back asks for after a save.
func (s *server) followSavedDraft(c echo.Context) error {
	record := number(c.QueryParam(form.DraftOfParameter))
	if record == 0 {
		saved, err := s.catalog.Store.RecordOfForm(c.Request().Context(), c.Param("token"))
		if errors.Is(err, store.ErrNotFound) {
			return errDraftGone
		}
		if err != nil {
			return err
		}
		record = saved.Record.Number
	}
	return s.redirect(c, ui.RecordPath(record, "/edit"))
}

func (s *server) formOfDraft(c echo.Context) (*editor.Form, store.Draft, error) {
	draft, err := s.catalog.Store.Draft(c.Request().Context(), viewerOf(c).ID, c.Param("token"))
	if errors.Is(err, store.ErrNotFound) {
		return nil, draft, errDraftGone
	}
	if err != nil {
		return nil, draft, err
	}
	f := s.openForm(draft.Record, draft.Base)
	f.Token, f.Pinned = draft.FormToken, c.QueryParams()[editor.PinInput]
	return f, draft, nil
}

func (s *server) discardDraft(c echo.Context) error {
	if err := s.catalog.Store.DropDraft(c.Request().Context(), viewerOf(c).ID, c.Param("token")); err != nil {
		return err
	}
	s.notify(c, ui.Notice{Message: msg.New("draft.discarded", msg.Args{})})
	return s.redirect(c, "/records")
}

// draftOffers leaves out the draft of the form that is on the page.
func draftOffers(drafts []store.Draft, openToken string) []ui.Draft {
	var offers []ui.Draft
	for _, draft := range drafts {
		if draft.FormToken != openToken {
			title, _ := draft.Record.First(dc.Title)
			if title.Text == "" && len(draft.Record.Files) > 0 {
				title.Text = draft.Record.Files[0].Name
			}
			offers = append(offers, ui.Draft{
				Token: draft.FormToken, Title: dc.Excerpt(title.Text, 60), Number: draft.Record.Number, Kept: draft.Kept,
			})
		}
	}
	return offers
}
