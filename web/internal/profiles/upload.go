package profiles

import (
	"errors"
	"io"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/posted"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) uploadProfile(c echo.Context) error {
	var form views.OwnProfilesPage
	p, notes, err := readProfileUpload(c.Request(), &form)
	if err != nil {
		return h.refuseProfile(c, form, err)
	}
	return h.addProfile(c, form, p, notes)
}

func (h *Handler) addProfile(c echo.Context, form views.OwnProfilesPage, p *profile.Profile, notes []msg.Message) error {
	effects, err := h.Setup.EffectsOf(c.Request().Context(), p.ID, p)
	if err != nil {
		return err
	}
	if !isAgreed(c, effects) {
		return h.askAboutProfile(c, p, effects, notes)
	}
	replaced, rechecking, err := h.Setup.AddProfile(c.Request().Context(), visit.Viewer(c).Name, p)
	if errors.Is(err, setup.ErrTooManyProfiles) {
		return h.refuseProfile(c, form, err)
	}
	if err != nil {
		return err
	}
	done := "profile.added"
	if replaced {
		done = "profile.replaced"
	}
	notices := []ui.Notice{{Message: msg.New(done, msg.Args{Name: p.Name.In(visit.Locale(c).Lang()), Count: len(p.Fields)})}}
	notices = append(notices, reply.Warnings(notes)...)
	reply.Notify(c, append(notices, present.Recheck(rechecking)...)...)
	return reply.Redirect(c, route.OwnProfiles.Path())
}

func (h *Handler) refuseProfile(c echo.Context, form views.OwnProfilesPage, cause error) error {
	reason, explained := visit.Locale(c).Explain(cause)
	if !explained {
		return reply.Refuse(http.StatusBadRequest, cause)
	}
	posted.DiscardRest(c.Request())
	form.Refusal, form.Profiles = reason, h.ownProfiles(c)
	return reply.Page(c, http.StatusUnprocessableEntity, views.OwnProfiles(form))
}

// readProfileUpload reads the form's parts in the order of the page: the name, if any, and then the file.
func readProfileUpload(r *http.Request, form *views.OwnProfilesPage) (*profile.Profile, []msg.Message, error) {
	const longestName = 4 << 10
	noFile := msg.New("profile.no-file", msg.Args{})
	parts, err := r.MultipartReader()
	if err != nil {
		return nil, nil, noFile
	}
	part, err := parts.NextPart()
	if err == nil && part.FormName() == "name" {
		typed, _ := io.ReadAll(io.LimitReader(part, longestName)) // a broken post fails again at the next part
		form.Name, _ = dc.Clean(string(typed))
		part, err = parts.NextPart()
	}
	if err != nil || part.FileName() == "" {
		return nil, nil, noFile
	}
	form.FileName, _ = dc.Clean(part.FileName())
	return engine.ReadProfile(form.FileName, part, form.Name)
}
