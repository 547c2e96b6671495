package profiles

import (
	"cmp"
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/profileedit"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views/profileeditor"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) startProfile(c echo.Context) error {
	e := h.Setup.Engine()
	id := cmp.Or(c.QueryParam("from"), e.DefaultProfile().ID)
	base, found := e.Profiles.Lookup(id)
	if !found {
		return reply.NoSuchProfile(id)
	}
	draft, err := profileedit.StartFrom(base)
	if err != nil {
		return err
	}
	return h.showEditor(c, http.StatusOK, profileeditor.View{Draft: draft})
}

// editProfile starts a new profile from a built-in one, since that cannot be changed.
func (h *Handler) editProfile(c echo.Context, p *profile.Profile) error {
	if !p.Uploaded() {
		return reply.Redirect(c, route.StartProfile.With(url.Values{"from": {p.ID}}))
	}
	draft, err := profileedit.Open(p)
	if err != nil {
		return err
	}
	return h.showEditor(c, http.StatusOK, profileeditor.View{Draft: draft})
}

func postedDraft(c echo.Context) (*profileedit.Draft, error) {
	draft, err := profileedit.Read(c.Request().PostForm)
	if err != nil {
		return nil, reply.Refuse(http.StatusBadRequest, err)
	}
	return draft, nil
}

func (h *Handler) previewProfile(c echo.Context, draft *profileedit.Draft) error {
	return reply.Part(c, profileeditor.Sample(h.previewOf(c, draft)))
}

// postProfile answers each of the editor's buttons. Any of them adds a field that was asked for, so that none is left behind.
func (h *Handler) postProfile(c echo.Context, draft *profileedit.Draft) error {
	post := c.Request().PostForm
	view := profileeditor.View{Draft: draft, Posted: true}
	for button, step := range map[string]int{profileeditor.UpButton: -1, profileeditor.DownButton: 1} {
		if field := draft.Field(post.Get(button)); field != nil {
			draft.Move(field, step)
			view.Pressed = button + field.ID
		}
	}
	draft.Drop(draft.Field(post.Get(profileeditor.DropButton)))
	view.Added = draft.Add(h.Setup.Engine())

	switch action := post.Get(profileeditor.ActionButton); {
	case action == profileeditor.Check || action == profileeditor.Save:
		return h.checkAndSave(c, view, action == profileeditor.Save)
	case action == profileeditor.Add && view.Added == nil:
		return h.showEditor(c, http.StatusUnprocessableEntity, view, warning("profile-editor.add.nothing"))
	}
	return h.showEditor(c, http.StatusOK, view)
}

func (h *Handler) showEditor(c echo.Context, status int, view profileeditor.View, notices ...ui.Notice) error {
	view.Preview = h.previewOf(c, view.Draft)
	return reply.Page(c, status, profileeditor.Page(view), notices...)
}

func (h *Handler) previewOf(c echo.Context, draft *profileedit.Draft) profileeditor.Preview {
	p, faults := draft.Preview()
	if p == nil {
		return profileeditor.Preview{Faults: faults}
	}
	e := h.Setup.Engine()
	return profileeditor.Preview{
		Form:     editor.New(p, dc.Record{Profile: p.ID}, present.FormOptions(e)),
		Cautions: profileedit.Cautions(visit.Locale(c).Lang(), e, p),
	}
}

func warning(id string) ui.Notice { return ui.Notice{Message: msg.New(id, msg.Args{}), Warning: true} }
