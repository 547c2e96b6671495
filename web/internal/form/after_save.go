package form

import (
	"errors"

	"github.com/labstack/echo/v4"

	"claru/internal/compare"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/ui"
	"claru/store"
	"claru/web/internal/visit"
)

// goesOn reports whether a command leaves a finished record for the next, so that its advice will not be seen.
func goesOn(command editor.Command) bool {
	return command == editor.SaveAndAdd || command == editor.SaveAndNext
}

// unseenAfter returns the findings that the page after a save will not show. A saved form has forgotten its removed files.
func (h *saver) unseenAfter(c echo.Context, f *editor.Form, command editor.Command, saved dc.Record) []compare.Finding {
	if goesOn(command) {
		return h.viewer.findings(c, f, saved)
	}
	return h.comparer.FindLeftovers(saved, f.RemovedFiles())
}

// partingNotice gives the first of those.
func (h *saver) partingNotice(c echo.Context, f *editor.Form, command editor.Command, saved dc.Record) []ui.Notice {
	for _, finding := range h.unseenAfter(c, f, command, saved) {
		if l := visit.Locale(c); finding.Code != compare.InverseCode && finding.Code != compare.TermCode {
			args := msg.Args{
				Number: saved.Number, Field: f.Profile.Places(l, saved)[finding.Position],
				Text: l.Format("remark."+finding.Code, findingArgs(l, finding)),
			}
			return []ui.Notice{{Message: msg.New("remark.parting", args), Warning: true}}
		}
	}
	return nil
}

// addInverse points the record that a row names back at the one just saved, and says how that went.
func (h *saver) addInverse(c echo.Context, saved dc.Record, row *editor.Row) ui.Notice {
	var relation dc.Value
	if row != nil && !row.Removed {
		relation = row.Value
	}
	other, err := h.comparer.AddInverse(c.Request().Context(), saved, relation, visit.SiteAddress(c), visit.Viewer(c).Name)
	if err == nil {
		return ui.Notice{Message: msg.New("remark.inverse.added", msg.Args{Number: other})}
	}
	reason, explained := visit.Locale(c).Explain(err)
	if errors.Is(err, store.ErrNotFound) {
		reason = visit.Locale(c).Text("remark.inverse.gone")
	} else if !explained {
		visit.LogFailure(c, "adding an inverse relation", err)
		reason = visit.Locale(c).Text("remark.inverse.failed")
	}
	return ui.Notice{Message: msg.New("remark.inverse.not-added", msg.Args{Text: reason}), Warning: true}
}
