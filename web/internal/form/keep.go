package form

import (
	"runtime"
	"strings"
	"sync"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/editor"
	"claru/internal/revision"
	"claru/internal/ui"
	"claru/store"
	formview "claru/views/form"
	"claru/web/internal/posted"
	"claru/web/internal/visit"
)

// startDraft begins to keep a form's typing as a draft, and returns a function that waits for the result.
// A failure must never cost the person their form.
func (h *viewer) startDraft(c echo.Context, f *editor.Form) (await func() formview.Keeping) {
	ctx, edit := c.Request().Context(), editOf(c, f)
	if f.Untouched() {
		edit.Record.Values = nil // defaults are nobody's unsaved work
	}
	keep := sync.OnceValues(func() (time.Time, error) { return h.drafts.Keep(ctx, edit) })
	go func() {
		defer func() { _ = recover() }() // keep panics again for the handler, where that ends only one request
		_, _ = keep()
	}()
	runtime.Gosched() // the draft takes longer than the page, so it should not be the one to wait for another thread
	return func() formview.Keeping {
		keptAt, err := keep()
		if err != nil {
			visit.LogFailure(c, "keeping a draft", err)
			return formview.Keeping{NotKept: true}
		}
		return formview.Keeping{KeptAt: keptAt, UpToDate: keptAt.IsZero() && edit.Record.Number != 0}
	}
}

// showTyping answers with a form that holds typing, which it keeps as a draft.
func (h *viewer) showTyping(c echo.Context, status int, f *editor.Form, notices ...ui.Notice) error {
	return h.show(c, status, f, state{keeping: h.startDraft(c, f)}, notices...)
}

// alreadyKept is the keeping of a form that has just been read from the catalogue or from a draft.
func alreadyKept(keeping formview.Keeping) func() formview.Keeping {
	return func() formview.Keeping { return keeping }
}

func editOf(c echo.Context, f *editor.Form) revision.Edit {
	viewer, post := visit.Viewer(c), c.Request().PostForm
	edit := revision.Edit{
		Record: f.Record(), Base: f.Base, CollectionID: f.CollectionID, FormToken: f.Token, UserID: viewer.ID, Author: viewer.Name,
		Form:    store.Form{First: f.Earlier.First, Continues: continuedBy(f), Pins: f.Pinned, Describes: f.Describes},
		Consent: posted.Consent(c),
		Seen:    visit.Number(post.Get(editor.SeenInput)), Choices: map[string]revision.Choice{},
	}
	for name := range post {
		if field, isChoice := strings.CutPrefix(name, editor.ChoicePrefix); isChoice {
			edit.Choices[field] = revision.Choice(post.Get(name))
		}
	}
	return edit
}

func continuedBy(f *editor.Form) store.DraftVersion {
	return store.DraftVersion{FormToken: f.Earlier.Token, Checksum: f.Earlier.Checksum}
}
