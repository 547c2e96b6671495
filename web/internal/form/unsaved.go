package form

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/profile"
	"claru/internal/revision"
	formview "claru/views/form"
	"claru/web/internal/visit"
)

// returnUnsaved hands the form back with the reason why it was not saved.
func (h *viewer) returnUnsaved(c echo.Context, f *editor.Form, cause error) error {
	var obstacle formview.Obstacle
	status := http.StatusConflict
	if clash, ok := errors.AsType[*revision.ClashError](cause); ok {
		obstacle.Clash = clashView(clash)
	} else if resent, ok := errors.AsType[*revision.ResentError](cause); ok {
		obstacle.ResentAs = resent.Existing.Record.Number
	} else if removed, ok := errors.AsType[*revision.RemovedCollectionError](cause); ok {
		obstacle.RemovedCollection = removed.Name
	} else if reason, ok := visit.Locale(c).Explain(cause); ok {
		status, obstacle.Reason = http.StatusRequestEntityTooLarge, reason
	} else {
		visit.LogFailure(c, "saving a record", cause)
		status, obstacle.Reason = http.StatusInternalServerError, visit.Locale(c).Text("save.failed")
	}
	return h.show(c, status, f, state{keeping: h.startDraft(c, f), obstacle: &obstacle})
}

func clashView(err *revision.ClashError) formview.Clash {
	clash := formview.Clash{Author: err.Latest.Author, Revision: err.Latest.Revision, Fields: map[*profile.Field][]dc.Value{}}
	if err.Clashes.Collection {
		clash.Collection = &err.Latest.Record.Collection
	}
	if err.Clashes.Profile {
		clash.Profile = &err.Latest.Record.Profile
	}
	for _, field := range err.Clashes.Fields {
		clash.Fields[field.Field] = field.Theirs
	}
	return clash
}
