package form

import (
	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/ui"
	"claru/store"
)

// reviewNotices says that a record's work waits for approval, or what it was returned for.
func (h *opener) reviewNotices(c echo.Context, saved store.Saved) ([]ui.Notice, error) {
	switch review := saved.Review; {
	case !review.Pending():
		return nil, nil
	case review.Returned:
		notes, err := h.records.Reviews().Notes(c.Request().Context(), saved.Record.Number)
		if len(notes) == 0 {
			return nil, err
		}
		return []ui.Notice{{Message: msg.New("review.returned.form", msg.Args{Name: notes[0].Author, Text: notes[0].Text}), Warning: true}}, nil
	case review.Approved > 0:
		return []ui.Notice{{Message: msg.New("review.waiting.edit", msg.Args{Number: review.Approved})}}, nil
	}
	return []ui.Notice{{Message: msg.New("review.waiting.new", msg.Args{})}}, nil
}
