package form

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/habit"
	"claru/internal/msg"
	"claru/internal/revision"
	"claru/internal/sets"
	"claru/internal/setup"
	"claru/internal/ui"
	formview "claru/views/form"
	"claru/web/internal/posted"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// poster answers the form's buttons and its script.
type poster struct {
	opener    *opener
	viewer    *viewer
	saver     *saver
	attacher  *attacher
	suggester *suggester
	setup     *setup.Setup
	habits    *habit.Habits
	drafts    *revision.Drafts
}

// postRecord answers every button of the form. Whatever goes wrong, the answer holds the form.
func (h *poster) postRecord(c echo.Context) error {
	f, command, err := h.decodeForm(c)
	if err != nil {
		return err
	}
	switch command := command.(type) {
	case editor.OpenRecord, editor.AddInverse, editor.DownloadAs:
		return h.saver.saveRecord(c, f, command)
	case editor.OverwriteRecord:
		return h.saver.saveResent(c, f, command.Number)
	case editor.ChangeProfile:
		return h.switchProfile(c, f, command)
	case editor.ChangeCollection:
		return h.switchCollection(c, f, command.Name)
	case editor.LookUpRow:
		return h.lookUpRow(c, f, command)
	case editor.DropDraft:
		return h.dropOtherDraft(c, f, command.Token)
	}
	switch command {
	case editor.Save, editor.SaveAndAdd, editor.SaveAndNext, editor.SaveAndCopy:
		return h.saver.saveRecord(c, f, command)
	case editor.SaveAsNew:
		return h.saver.saveResent(c, f, 0)
	case editor.ChooseFiles:
		return h.attacher.chooseFiles(c, f)
	case editor.UseCompact, editor.UseGuided:
		return h.switchLayout(c, f, command == editor.UseCompact)
	}
	h.do(c, f, command)
	return h.viewer.showTyping(c, http.StatusOK, f)
}

func (h *poster) dropOtherDraft(c echo.Context, f *editor.Form, token string) error {
	if err := h.drafts.Drop(c.Request().Context(), visit.Viewer(c).ID, token); err != nil {
		return h.viewer.returnUnsaved(c, f, err)
	}
	return h.viewer.showTyping(c, http.StatusOK, f, ui.Notice{Message: msg.New("draft.discarded", msg.Args{})})
}

// followTyping answers the form's script: it keeps the draft and returns the parts of the page that change.
func (h *poster) followTyping(c echo.Context) error {
	if err := posted.CheckSize(c); err != nil {
		return reply.Refuse(http.StatusRequestEntityTooLarge, err)
	}
	f, command, err := h.decodeForm(c)
	if err != nil {
		return err
	}
	changed := sets.Union(h.do(c, f, command), sets.Union(f.Filling.Fields, f.Described()))
	awaitDraft := h.viewer.startDraft(c, f)
	view := h.viewer.build(c, f, state{live: true})
	return reply.Part(c, formview.Live(formview.Update{View: view, Changed: changed, AwaitDraft: awaitDraft}))
}

// switchProfile changes the form's profile. It asks first, unless the record would come through as it is.
func (h *poster) switchProfile(c echo.Context, f *editor.Form, change editor.ChangeProfile) error {
	e, record := h.setup.Engine(), f.Record()
	target := e.Profiles.Of(change.ID)
	crosswalk, missing := e.Move(visit.Locale(c), record, target)
	staysReady := len(missing) == 0 || !dc.Ready(e.Check(record))
	if change.Confirmed || target == f.Profile || crosswalk.Lossless() && staysReady {
		f.SwitchProfile(target, crosswalk.Record)
		return h.viewer.showTyping(c, http.StatusOK, f)
	}
	question := ui.Crosswalk{Crosswalk: crosswalk, From: f.Profile, To: target, Missing: missing, Kept: true}
	return h.viewer.show(c, http.StatusOK, f, state{keeping: h.viewer.startDraft(c, f), move: question})
}

func (h *poster) decodeForm(c echo.Context) (*editor.Form, editor.Command, error) {
	post := c.Request().PostForm
	f, err := editor.Decode(post, h.setup.Engine().Profiles, h.viewer.editorOptions(c))
	if err != nil {
		return nil, nil, reply.Refuse(http.StatusBadRequest, err)
	}
	h.followRenaming(c, f)
	h.attacher.attach(c, f, arrivedFiles(c))
	return f, editor.ParseCommand(post.Get(editor.ActionInput)), nil
}

// lookUpRow shows what a row's sources offer as buttons, for a browser without script.
func (h *poster) lookUpRow(c echo.Context, f *editor.Form, command editor.LookUpRow) error {
	s := state{keeping: h.viewer.startDraft(c, f)} // first, since a source may be slow
	if row := f.Row(command.Row); row != nil {
		s.found = h.suggester.askAll(c, f, row, command.Browsing)
	}
	return h.viewer.show(c, http.StatusOK, f, s)
}
