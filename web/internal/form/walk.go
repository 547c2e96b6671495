package form

import (
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/asset"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/ui"
	formview "claru/views/form"
	"claru/web/internal/visit"
	"claru/web/internal/walk"
)

// walkQuery returns what names the walk that a form was opened in, and reports whether there is one.
func walkQuery(c echo.Context) (string, bool) {
	if post := c.Request().PostForm; post.Has(ui.WalkParameter) {
		return post.Get(ui.WalkParameter), true
	}
	return c.QueryParam(ui.WalkParameter), c.QueryParams().Has(ui.WalkParameter)
}

// walkValues returns a new query that carries a form's walk, if any, to another address.
func walkValues(c echo.Context) url.Values {
	values := url.Values{}
	if query, walking := walkQuery(c); walking {
		values.Set(ui.WalkParameter, query)
	}
	return values
}

// stepOf places a record in the walk that its form was opened in, if any.
func (h *viewer) stepOf(c echo.Context, number int64) walk.Step {
	query, walking := walkQuery(c)
	if !walking || number == 0 {
		return walk.Step{}
	}
	if c.Request().Method == http.MethodPost {
		h.walks.Continue(visit.Viewer(c).ID)
	}
	step, err := h.walks.StepAt(c.Request().Context(), visit.Viewer(c).ID, walk.Read(query), number)
	if err != nil {
		visit.LogFailure(c, "finding the next record", err) // and show the form without Previous and Next
	}
	return step
}

func walkView(step walk.Step) formview.Walk {
	return formview.Walk{
		Request: step.Request, Job: step.Job, Position: step.Position(), Total: step.Total(),
		Previous: step.Previous.Number, Next: step.Next.Number, NextPicture: asset.FirstPicture(step.Next.Files),
	}
}

// keepPlace notes where a save leaves someone in their walk, and tells them if that was its end.
func (h *saver) keepPlace(c echo.Context, step walk.Step, command editor.Command) (notices []ui.Notice) {
	if step.Number == 0 {
		return nil
	}
	ctx, user, at := c.Request().Context(), visit.Viewer(c).ID, step.Number
	switch opening, opens := command.(editor.OpenRecord); {
	case opens:
		at = opening.Number
	case command == editor.SaveAndNext, step.Job == 0 && step.Next.Number == 0:
		at = step.Next.Number
	case step.Job == 0:
		return nil // correcting one record of a list is not working through it
	}
	if at == 0 && command == editor.SaveAndNext {
		notices = []ui.Notice{{Message: msg.New("walk.finished", msg.Args{})}}
	}
	var err error
	if at == 0 {
		err = h.viewer.walks.Finish(ctx, user, step.Walk)
	} else {
		err = h.viewer.walks.Mark(ctx, user, step, at)
	}
	if err != nil {
		visit.LogFailure(c, "keeping the place in a walk", err) // the record is saved all the same
	}
	return notices
}

// pathAfterStep leads to the next record, or with none to the list of the walk's records.
func pathAfterStep(c echo.Context, step walk.Step) string {
	if step.Next.Number != 0 {
		return step.FormPath(step.Next.Number)
	}
	query, _ := walkQuery(c)
	return walk.Read(query).ListPath()
}
