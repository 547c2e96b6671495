package form

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// switchCollection moves the form's record to a collection, or out of any. A form that nobody has typed in takes its profile too.
func (h *poster) switchCollection(c echo.Context, f *editor.Form, name string) error {
	to, err := h.opener.collectionCalled(c, name)
	if errors.Is(err, store.ErrNotFound) {
		notice := ui.Notice{Message: msg.New("run.no-collection", msg.Args{Text: dc.Excerpt(name, 60)}), Warning: true}
		return h.viewer.showTyping(c, http.StatusNotFound, f, notice)
	}
	if err != nil {
		return h.viewer.returnUnsaved(c, f, err)
	}
	from, _ := h.opener.collections.ByID(c.Request().Context(), f.CollectionID) // without it, no field is taken for a default
	defaults, former := h.opener.defaultsOf(to), h.opener.defaultsOf(from)
	f.CollectionID = to.ID
	switch p, named := h.setup.Engine().Profiles.Lookup(defaults.Profile); {
	case !named || p == f.Profile:
	case f.HasOnlyFiles(h.opener.inProfile(former, f.Profile)):
		// Each profile makes its own values of a file.
		f.SwitchProfile(p, defaults)
		h.attacher.describeFiles(c, f)
	case f.Untouched():
		// The former defaults go first, since they may not come through the change of profile as they are.
		f.MoveTo(dc.Record{}, h.opener.inProfile(former, f.Profile))
		f.SwitchProfile(p, h.opener.inProfile(f.Record(), p))
	}
	f.MoveTo(h.opener.inProfile(defaults, f.Profile), h.opener.inProfile(former, f.Profile))
	f.FocusTitle()
	return h.viewer.showTyping(c, http.StatusOK, f)
}

// followRenaming gives the form its collection's present name. If that cannot be read, the form keeps the one that it has.
func (h *poster) followRenaming(c echo.Context, f *editor.Form) {
	if f.CollectionID == 0 {
		return
	}
	in, err := h.opener.collections.ByID(c.Request().Context(), f.CollectionID)
	if err == nil {
		f.NameCollection(in.Name)
	}
}

// describeCollection opens the form on a collection's own record, which is new if it has none.
func (h *opener) describeCollection(c echo.Context, id int64) error {
	in, err := h.collections.ByID(c.Request().Context(), id)
	if err != nil {
		return err
	}
	if in.Record != 0 {
		return reply.Redirect(c, route.EditRecord.Path(in.Record))
	}
	if visit.Viewer(c).Volunteer {
		return reply.Refuse(http.StatusForbidden, revision.ErrNotCollection)
	}
	p := h.setup.Engine().ProfileOf(h.collections.Start(in))
	f := h.viewer.openForm(c, h.collections.StartDescription(in, p), 0)
	f.CollectionID, f.Describes = in.ID, in.ID
	f.FocusTitle()
	return h.viewer.show(c, http.StatusOK, f, state{})
}

// describedAlready tells whoever meant to describe a collection that another form did so first.
func (h *saver) describedAlready(c echo.Context, f *editor.Form, saved dc.Record) []ui.Notice {
	if !f.MakesDescription() {
		return nil
	}
	in, err := h.viewer.collections.ByID(c.Request().Context(), f.Describes)
	if err != nil || in.Record == 0 || in.Record == saved.Number {
		return nil
	}
	return []ui.Notice{{Message: msg.New("collection.own.second", msg.Args{Name: in.Name, Number: in.Record}), Warning: true}}
}
