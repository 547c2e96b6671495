package form

import (
	"cmp"
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
	formview "claru/views/form"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// attachedParameter marks a draft that is opened straight from an upload, and so needs no introduction.
const attachedParameter = "attached"

var errDraftGone = reply.Refuse(http.StatusNotFound, msg.New("draft.gone", msg.Args{}))

func (h *opener) openDraft(c echo.Context) error {
	f, draft, err := h.formOfDraft(c)
	if errors.Is(err, errDraftGone) {
		return h.followSavedDraft(c)
	}
	if err != nil {
		return err
	}
	if _, titled := draft.Record.First(dc.Title); !titled {
		f.FocusTitle()
	}
	var notices []ui.Notice
	if !c.QueryParams().Has(attachedParameter) {
		notices = append(notices, ui.Notice{Message: msg.New("draft.opened", msg.Args{})})
	}
	return h.viewer.show(c, http.StatusOK, f, state{keeping: alreadyKept(formview.Keeping{KeptAt: draft.Kept})}, notices...)
}

// followSavedDraft opens the record that a draft became, which is what Back asks for after a save.
func (h *opener) followSavedDraft(c echo.Context) error {
	record := visit.Number(c.QueryParam(formview.DraftOfParameter))
	if record == 0 {
		saved, err := h.records.OfForm(c.Request().Context(), firstFormOf(c))
		if errors.Is(err, store.ErrNotFound) {
			return errDraftGone
		}
		if err != nil {
			return err
		}
		record = saved.Record.Number
	}
	query := walkValues(c)
	query[editor.PinInput] = c.QueryParams()[editor.PinInput]
	return reply.Redirect(c, route.WithQuery(route.EditRecord.Path(record), query))
}

func firstFormOf(c echo.Context) string {
	return cmp.Or(c.QueryParam(ui.FirstFormParameter), c.Param("token"))
}

// formOfDraft opens a new form on a draft, since the form that typed it may still be open.
func (h *opener) formOfDraft(c echo.Context) (*editor.Form, store.Draft, error) {
	draft, err := h.drafts.Draft(c.Request().Context(), visit.Viewer(c).ID, c.Param("token"), firstFormOf(c))
	if errors.Is(err, store.ErrNotFound) {
		return nil, draft, errDraftGone
	}
	if err != nil {
		return nil, draft, err
	}
	f := h.viewer.openForm(c, draft.Record, draft.Base)
	f.Earlier = editor.Earlier{First: cmp.Or(draft.Form.First, draft.FormToken), Token: draft.FormToken, Checksum: draft.Checksum}
	f.CollectionID, f.Describes, f.Pinned = draft.CollectionID, draft.Form.Describes, draft.Form.Pins
	if len(f.Pinned) == 0 {
		f.Pinned = c.QueryParams()[editor.PinInput]
	}
	return f, draft, nil
}

func (h *opener) discardDraft(c echo.Context) error {
	if err := h.drafts.Drop(c.Request().Context(), visit.Viewer(c).ID, c.Param("token")); err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("draft.discarded", msg.Args{})})
	return reply.Redirect(c, route.Records.Path())
}
