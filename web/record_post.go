package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/ui"
	"claru/views/form"
)

// postRecord answers every button of the form. Whatever goes wrong, the answer holds the form.
func (s *server) postRecord(c echo.Context) error {
	f, action, err := s.decodeForm(c)
	if err != nil {
		return err
	}
	var notices []ui.Notice
	switch action.Verb {
	case "", editor.Save, editor.SaveAndAdd, editor.SaveAndCopy, editor.SaveAndOpen, editor.SaveAndRelate, editor.Download:
		return s.saveRecord(c, f, action)
	case editor.SaveAsNew:
		return s.saveResent(c, f, 0)
	case editor.SaveOver:
		return s.saveResent(c, f, number(action.Target))
	case editor.SwitchProfile:
		return s.switchProfile(c, f, action)
	case editor.SwitchCollection:
		return s.switchCollection(c, f, action)
	case editor.LookUp:
		return s.lookUpRow(c, f, action.Target)
	case editor.ChooseFiles:
		return s.chooseFiles(c, f)
	case editor.DiscardDraft:
		if err := s.catalog.Store.DropDraft(c.Request().Context(), viewerOf(c).ID, action.Target); err != nil {
			return s.returnUnsaved(c, f, err)
		}
		notices = append(notices, ui.Notice{Message: msg.New("draft.discarded", msg.Args{})})
	default:
		f.Apply(action)
	}
	return s.showForm(c, http.StatusOK, s.keptView(c, f), notices...)
}

// followTyping answers the form's script: it keeps the draft and returns the parts of the page that change.
func (s *server) followTyping(c echo.Context) error {
	if err := checkFormSize(c); err != nil {
		return refuse(http.StatusRequestEntityTooLarge, err)
	}
	f, action, err := s.decodeForm(c)
	if err != nil {
		return err
	}
	changed := append(f.Apply(action), f.Described()...)
	awaitDraft := s.startDraft(c, f)
	return s.renderPart(c, form.Live(form.Update{View: s.viewOf(c, f), Changed: changed, AwaitDraft: awaitDraft}))
}
