package form

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/profile"
	"claru/store"
	"claru/web/internal/visit"
)

// do carries out a command that changes rows or files, and returns the fields that changed.
func (h *poster) do(c echo.Context, f *editor.Form, command editor.Command) []*profile.Field {
	if copying, is := command.(editor.CopyField); is {
		return f.CopyFrom(h.opener.previousRecord(c, f), copying.Field)
	}
	return f.Do(command)
}

// previousRecord returns, in the form's profile, what another object could share with the record before this one:
// the one before it in a walk, or else the one that the person saved last. With neither, it is empty.
func (h *opener) previousRecord(c echo.Context, f *editor.Form) dc.Record {
	ctx, number := c.Request().Context(), h.viewer.stepOf(c, f.Number()).Previous.Number
	var previous store.Saved
	var err error
	if number == 0 {
		number, err = h.habits.LastSaved(ctx, visit.User(c).ID, f.Number())
	}
	if err == nil {
		previous, err = h.records.Record(ctx, number)
	}
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		visit.LogFailure(c, "reading the previous record", err)
	}
	return h.inProfile(h.comparer.WithoutFiles(previous.Record), f.Profile)
}

// switchLayout shows the form in the other layout, even if that cannot be remembered.
func (h *poster) switchLayout(c echo.Context, f *editor.Form, compact bool) error {
	if err := h.habits.SetCompact(c.Request().Context(), visit.User(c).ID, compact); err != nil {
		visit.LogFailure(c, "storing the layout", err)
	}
	f.SetCompact(compact)
	f.FocusTitle()
	return h.viewer.showTyping(c, http.StatusOK, f)
}
