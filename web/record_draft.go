package web

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/ui"
	"claru/store"
)

// attachedParameter marks a draft that is opened straight from an upload, and so needs no introduction.
const attachedParameter = "attached"

func (s *server) openDraft(c echo.Context) error {
	f, draft, err := s.formOfDraft(c)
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

func (s *server) formOfDraft(c echo.Context) (*editor.Form, store.Draft, error) {
	draft, err := s.catalog.Store.Draft(c.Request().Context(), viewerOf(c).ID, c.Param("token"))
	if errors.Is(err, store.ErrNotFound) {
		return nil, draft, refuse(http.StatusNotFound, msg.New("draft.gone", msg.Args{}))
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
