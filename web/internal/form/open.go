package form

import (
	"cmp"
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/collection"
	"claru/internal/compare"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/format"
	"claru/internal/habit"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/internal/ui"
	"claru/store"
	formview "claru/views/form"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// opener opens the form on a new record, a saved one, a copy or a draft.
type opener struct {
	viewer      *viewer
	setup       *setup.Setup
	records     *revision.Records
	drafts      *revision.Drafts
	habits      *habit.Habits
	collections *collection.Collections
	comparer    *compare.Comparer
}

// newRecord opens a form that is empty, or holds the defaults of ?collection=NAME
// and the pinned fields of the record ?after=NUMBER.
func (h *opener) newRecord(c echo.Context) error {
	if from := c.QueryParam("from"); from != "" {
		return h.copyRecord(c, visit.Number(from))
	}
	if id := c.QueryParam(editor.DescribesInput); id != "" {
		return h.describeCollection(c, visit.Number(id))
	}
	f, err := h.newForm(c)
	if err != nil {
		return err
	}
	if after := visit.Number(c.QueryParam("after")); after != 0 && len(f.Pinned) > 0 {
		previous, err := h.records.Record(c.Request().Context(), after)
		if err != nil {
			return err
		}
		f.KeepPinned(h.comparer.WithoutFiles(previous.Record))
	}
	f.Begin()
	f.FocusTitle()
	return h.viewer.show(c, http.StatusOK, f, state{})
}

// newForm returns a form in the collection and the profile that the address names, or else in the collection's profile.
func (h *opener) newForm(c echo.Context) (*editor.Form, error) {
	e, name := h.setup.Engine(), c.QueryParam(editor.CollectionInput)
	in, err := h.collectionCalled(c, name)
	if errors.Is(err, store.ErrNotFound) {
		return nil, reply.Refuse(http.StatusNotFound, msg.New("run.no-collection", msg.Args{Text: dc.Excerpt(name, 60)}))
	}
	if err != nil {
		return nil, err
	}
	record := h.defaultsOf(in)
	id := cmp.Or(c.QueryParam("profile"), record.Profile, e.DefaultProfile().ID)
	p, known := e.Profiles.Lookup(id)
	if !known {
		return nil, reply.NoSuchProfile(id)
	}
	f := h.viewer.openForm(c, h.inProfile(record, p), 0)
	f.CollectionID, f.Pinned = in.ID, c.QueryParams()[editor.PinInput]
	return f, nil
}

func (h *opener) copyRecord(c echo.Context, number int64) error {
	original, err := h.records.Record(c.Request().Context(), number)
	if err != nil {
		return err
	}
	record, err := h.comparer.Duplicate(c.Request().Context(), original.Record)
	if err != nil {
		return err
	}
	f := h.viewer.openForm(c, record, 0)
	f.CollectionID = original.CollectionID
	f.FocusTitle()
	notice := msg.New("record.copied", msg.Args{Number: number})
	if len(original.Record.Files) > 0 {
		notice = msg.New("record.copied.without-files", notice.Args)
	}
	return h.viewer.show(c, http.StatusOK, f, state{}, ui.Notice{Message: notice})
}

// editRecord opens a record's form. With ?download=FORMAT the browser also fetches the file,
// so that a download which saved first leaves the form at the new revision.
func (h *opener) editRecord(c echo.Context) error {
	saved, err := h.records.Record(c.Request().Context(), visit.ID(c))
	if err != nil {
		return err
	}
	if err := h.records.MayChange(c.Request().Context(), visit.User(c), saved.Record.Number); err != nil {
		return err
	}
	notices, err := h.reviewNotices(c, saved)
	if err != nil {
		return err
	}
	if saved.Binned {
		notices = append(notices, ui.Notice{Message: msg.New("record.editing-binned", msg.Args{}), Warning: true})
	}
	if f, known := format.Lookup(c.QueryParam("download")); known {
		c.Response().Header().Set("Refresh", "0; url="+visit.BasePath(c)+route.ExportRecord.Path(saved.Record.Number, f.Name))
	}
	f := h.viewer.openForm(c, saved.Record, saved.Revision)
	f.CollectionID = saved.CollectionID
	f.Pinned = h.pinsOf(c, saved.Record.Number)
	f.Show(c.QueryParam(editor.FileShownInput))
	// Whoever saved without script has not yet seen what the catalogue says of their changes.
	f.Recheck = saved.Author == visit.Viewer(c).Name
	remarks := h.viewer.remarks(c, f, f.Record())
	f.Recheck = len(remarks) > 0
	return h.viewer.show(c, http.StatusOK, f, state{keeping: alreadyKept(formview.Keeping{UpToDate: true}), remarks: &remarks}, notices...)
}

// pinsOf returns the pins in the address, or else those of the run that a record was the last of.
func (h *opener) pinsOf(c echo.Context, number int64) []string {
	if pins := c.QueryParams()[editor.PinInput]; len(pins) > 0 {
		return pins
	}
	pins, err := h.habits.Pins(c.Request().Context(), visit.Viewer(c).ID, number)
	if err != nil {
		visit.LogFailure(c, "reading the pins", err)
	}
	return pins
}

// collectionCalled returns the zero collection for no name.
func (h *opener) collectionCalled(c echo.Context, name string) (store.Collection, error) {
	if name == "" {
		return store.Collection{}, nil
	}
	return h.collections.Called(c.Request().Context(), name)
}

// defaultsOf returns what a new record of a collection starts as. For the zero collection, that is nothing.
func (h *opener) defaultsOf(in store.Collection) dc.Record {
	if in.ID == 0 {
		return dc.Record{}
	}
	return h.collections.Start(in)
}

func (h *opener) inProfile(defaults dc.Record, p *profile.Profile) dc.Record {
	if len(defaults.Values) > 0 && defaults.Profile != p.ID {
		return h.setup.Engine().Profiles.Move(defaults, p).Record
	}
	defaults.Profile = p.ID
	return defaults
}
