package form

import (
	"net/http"
	"slices"
	"sync"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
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
	setup     *catalog.Catalog
	drafts    *catalog.Catalog
}

// postRecord answers every button of the form. Whatever goes wrong, the answer holds the form.
func (h *poster) postRecord(c echo.Context) error {
	f, action, err := h.decodeForm(c)
	if err != nil {
		return err
	}
	var notices []ui.Notice
	switch action.Verb {
	case "", editor.Save, editor.SaveAndAdd, editor.SaveAndCopy, editor.SaveAndOpen, editor.SaveAndRelate, editor.Download:
		return h.saver.saveRecord(c, f, action)
	case editor.SaveAsNew:
		return h.saver.saveResent(c, f, 0)
	case editor.SaveOver:
		return h.saver.saveResent(c, f, visit.Number(action.Target))
	case editor.SwitchProfile:
		return h.switchProfile(c, f, action)
	case editor.SwitchCollection:
		return h.switchCollection(c, f, action)
	case editor.LookUp:
		return h.lookUpRow(c, f, action.Target)
	case editor.ChooseFiles:
		return h.attacher.chooseFiles(c, f)
	case editor.DiscardDraft:
		if err := h.drafts.Store.DropDraft(c.Request().Context(), visit.Viewer(c).ID, action.Target); err != nil {
			return h.viewer.returnUnsaved(c, f, err)
		}
		notices = append(notices, ui.Notice{Message: msg.New("draft.discarded", msg.Args{})})
	default:
		f.Apply(action)
	}
	return h.viewer.showForm(c, http.StatusOK, h.viewer.keptView(c, f), notices...)
}

// followTyping answers the form's script: it keeps the draft and returns the parts of the page that change.
func (h *poster) followTyping(c echo.Context) error {
	if err := posted.CheckSize(c); err != nil {
		return reply.Refuse(http.StatusRequestEntityTooLarge, err)
	}
	f, action, err := h.decodeForm(c)
	if err != nil {
		return err
	}
	changed := append(f.Apply(action), f.Described()...)
	awaitDraft := h.viewer.startDraft(c, f)
	return reply.Part(c, formview.Live(formview.Update{View: h.viewer.viewOf(c, f), Changed: changed, AwaitDraft: awaitDraft}))
}

// switchProfile changes the form's profile. It asks first, unless the record would come through as it is.
func (h *poster) switchProfile(c echo.Context, f *editor.Form, action editor.Action) error {
	engine, record := h.setup.Engine(), f.Record()
	target := engine.Profiles.Of(action.Target)
	crosswalk, missing := engine.Move(visit.Locale(c), record, target)
	staysReady := len(missing) == 0 || !dc.Ready(engine.Check(record))
	asks := action.Detail != editor.Confirmed && target != f.Profile && (!crosswalk.Lossless() || !staysReady)
	if !asks {
		f.SwitchProfile(target, crosswalk.Record)
	}
	view := h.viewer.keptView(c, f)
	if asks {
		view.Move = ui.Crosswalk{Crosswalk: crosswalk, From: f.Profile, To: target, Missing: missing, Kept: true}
	}
	return h.viewer.showForm(c, http.StatusOK, view)
}

func (h *poster) decodeForm(c echo.Context) (*editor.Form, editor.Action, error) {
	post := c.Request().PostForm
	f, err := editor.Decode(post, h.setup.Engine().Profiles, h.viewer.editorOptions())
	if err != nil {
		return nil, editor.Action{}, reply.Refuse(http.StatusBadRequest, err)
	}
	h.attacher.attach(c, f, arrivedFiles(c))
	return f, editor.ParseAction(post.Get(editor.ActionInput)), nil
}

// lookUpRow is the way without script: it asks all of a row's sources at once, and shows what they offer as buttons.
func (h *poster) lookUpRow(c echo.Context, f *editor.Form, key string) error {
	view := h.viewer.keptView(c, f)
	if row := f.Row(key); row != nil {
		l := h.suggester.lookupOf(c, f.Profile, row.Field, row.Value.Text)
		l.lang, l.record = row.Value.Lang, f.Number()
		sources := h.suggester.sourcesOf(row.Field)
		answers := make([]suggestions, len(sources))
		var asking sync.WaitGroup
		for i, source := range sources {
			asking.Go(func() { answers[i] = h.suggester.answer(c, l, source.ID) })
		}
		asking.Wait()
		view.Found = formview.Found{Row: row}
		for _, answer := range answers {
			view.Found.Offers = append(view.Found.Offers, answer.Offers...)
			view.Found.Troubles = append(view.Found.Troubles, answer.Trouble)
		}
		view.Found.Troubles = slices.DeleteFunc(view.Found.Troubles, func(trouble string) bool { return trouble == "" })
	}
	return h.viewer.showForm(c, http.StatusOK, view)
}
