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
	"claru/web/internal/posted"
	"claru/web/internal/visit"
)

// returnUnsaved hands the form back with the reason why it was not saved.
func (h *viewer) returnUnsaved(c echo.Context, f *editor.Form, cause error) error {
	var obstacle formview.Obstacle
	status := http.StatusConflict
	if questions, ok := errors.AsType[*revision.Questions](cause); ok {
		obstacle = obstacleOf(c, *questions)
	} else if resent, ok := errors.AsType[*revision.ResentError](cause); ok {
		obstacle.ResentAs = resent.Existing.Record.Number
	} else if reason, ok := visit.Locale(c).Explain(cause); ok {
		status, obstacle.Reason = http.StatusRequestEntityTooLarge, reason
		if errors.Is(cause, revision.ErrNotOwn) {
			status = http.StatusForbidden
		}
	} else {
		visit.LogFailure(c, "saving a record", cause)
		status, obstacle.Reason = http.StatusInternalServerError, visit.Locale(c).Text("save.failed")
	}
	return h.show(c, status, f, state{keeping: h.startDraft(c, f), obstacle: &obstacle})
}

// askAgain returns the questions of a form that has been asked some, so that no other button loses them or their answers.
func (h *viewer) askAgain(c echo.Context, f *editor.Form) formview.Obstacle {
	if !c.Request().PostForm.Has(editor.SeenInput) {
		return formview.Obstacle{}
	}
	questions, err := h.writer.Questions(c.Request().Context(), editOf(c, f))
	if err != nil {
		visit.LogFailure(c, "finding a form's questions", err) // saving will ask them
	}
	obstacle := obstacleOf(c, questions)
	obstacle.Repeated = true
	return obstacle
}

func obstacleOf(c echo.Context, q revision.Questions) formview.Obstacle {
	clash := formview.Clash{Author: q.Latest.Author, Revision: q.Latest.Revision, Fields: map[*profile.Field][]dc.Value{}}
	if q.Clashes.Collection {
		clash.Collection = &q.Latest.Record.Collection
	}
	if q.Clashes.Profile {
		clash.Profile = &q.Latest.Record.Profile
	}
	for _, field := range q.Clashes.Fields {
		clash.Fields[field.Field] = field.Theirs
	}
	for _, transcripts := range q.Clashes.Transcripts {
		clash.Transcripts = append(clash.Transcripts, formview.TranscriptClash(transcripts))
	}
	obstacle := formview.Obstacle{
		Clash: clash, RemovedCollection: q.RemovedCollection, Disclosure: q.Disclosure,
		Choices: map[string]string{}, Shown: posted.Consent(c).Answers,
	}
	for question, choice := range q.Choices {
		obstacle.Choices[question] = string(choice)
	}
	return obstacle
}
