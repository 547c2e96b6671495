package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/ui"
)

// switchProfile changes the form's profile. It asks first, unless the record would come through as it is.
func (s *server) switchProfile(c echo.Context, f *editor.Form, action editor.Action) error {
	engine, record := s.catalog.Engine(), f.Record()
	target := engine.Profiles.Of(action.Target)
	crosswalk, missing := engine.Move(localeOf(c), record, target)
	staysReady := len(missing) == 0 || !dc.Ready(engine.Check(record))
	asks := action.Detail != editor.Confirmed && target != f.Profile && (!crosswalk.Lossless() || !staysReady)
	if !asks {
		f.SwitchProfile(target, crosswalk.Record)
	}
	view := s.keptView(c, f)
	if asks {
		view.Move = ui.Crosswalk{Crosswalk: crosswalk, From: f.Profile, To: target, Missing: missing, Kept: true}
	}
	return s.showForm(c, http.StatusOK, view)
}
