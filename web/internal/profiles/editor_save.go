package profiles

import (
	"bytes"
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/job"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/profileedit"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
	"claru/views/profileeditor"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// checkAndSave says what saving would do, and saves only if the post agrees to exactly that.
func (h *Handler) checkAndSave(c echo.Context, view profileeditor.View, save bool) error {
	e := h.Setup.Engine()
	notices, err := catchUp(&view, e.Profiles)
	if err != nil {
		return h.refuseDraft(c, view, err)
	}
	p, faults := view.Draft.Profile(e)
	if p == nil {
		view.Refusal = faults
		return h.showEditor(c, http.StatusUnprocessableEntity, view, notices...)
	}
	var seen []byte
	named, replaces := e.Profiles.Lookup(p.ID)
	if replaces {
		seen = named.File()
	} else {
		named = p
	}
	if save && bytes.Equal(seen, p.File()) {
		return announceSaved(c, p, job.Started{})
	}

	forecast, err := h.Setup.ForecastOf(c.Request().Context(), p)
	if err != nil {
		return h.refuseDraft(c, view, err)
	}
	if !save || c.Request().PostForm.Get(views.AgreedInput) != forecast.Checksum {
		if save && len(notices) == 0 {
			notices = append(notices, warning("profile-editor.review.again"))
		}
		view.Review = &profileeditor.Review{
			Records: forecast.Records, Unready: forecast.Unready, Readied: forecast.Readied, Examples: forecast.Examples,
			Unplaced: forecast.Unplaced, Effects: viewOfEffects(named, forecast.Effects),
		}
		return h.showEditor(c, http.StatusOK, view, notices...)
	}
	rechecking, err := h.Setup.ReplaceProfile(c.Request().Context(), visit.Viewer(c).Name, seen, p)
	if err != nil {
		return h.refuseDraft(c, view, err)
	}
	return announceSaved(c, p, rechecking)
}

// catchUp brings into the view whatever has been saved since its draft was opened.
func catchUp(view *profileeditor.View, profiles profile.Set) ([]ui.Notice, error) {
	stored, found := profiles.Lookup(view.Draft.ID)
	switch {
	case view.Draft.ID == "" || found && !view.Draft.IsBehind(stored):
		return nil, nil
	case !found:
		return []ui.Notice{warning("profile-editor.removed")}, nil
	}
	merged, clashes, err := view.Draft.CatchUp(stored)
	if err != nil {
		return nil, err
	}
	view.Draft, view.Clashes = merged, clashes
	return []ui.Notice{warning("profile-editor.merged")}, nil
}

// refuseDraft gives the draft back whatever went wrong, even a failure of the server.
func (h *Handler) refuseDraft(c echo.Context, view profileeditor.View, cause error) error {
	status := http.StatusConflict
	if reason, full := store.FullDisk(cause); full {
		status, cause = http.StatusInsufficientStorage, reason
	} else if _, explained := reply.Explain(c, cause); !explained {
		visit.LogFailure(c, "saving a profile", cause)
		status, cause = http.StatusInternalServerError, msg.New("error.server", msg.Args{})
	}
	view.Refusal = []profileedit.Fault{{Cause: cause}}
	return h.showEditor(c, status, view)
}

func announceSaved(c echo.Context, p *profile.Profile, rechecking job.Started) error {
	saved := ui.Notice{Message: msg.New("profile-editor.saved", msg.Args{Name: p.Name.In(visit.Locale(c).Lang())})}
	reply.Notify(c, append([]ui.Notice{saved}, present.Recheck(rechecking)...)...)
	return reply.Redirect(c, route.OwnProfiles.With(url.Values{views.SavedProfileInput: {p.ID}}))
}
