package form

import (
	"slices"
	"sync/atomic"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/profile"
	"claru/internal/ui"
	"claru/store"
	formview "claru/views/form"
	"claru/web/internal/posted"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
	"claru/web/internal/walk"
)

// viewer checks a form, keeps its draft and shows it.
type viewer struct {
	suggester    *suggester
	setup        *catalog.Catalog
	records      *catalog.Catalog
	drafts       *catalog.Catalog
	collections  *catalog.Catalog
	finder       *catalog.Catalog
	comparer     *catalog.Catalog
	walks        *walk.Walks
	maxFileBytes int64
	stencils     atomic.Pointer[stencils]
}

func (h *viewer) editorOptions() editor.Options {
	engine := h.setup.Engine()
	return editor.Options{Options: engine.CheckOptions(), Languages: engine.Settings.Languages, Institution: engine.Settings.Name}
}

func (h *viewer) openForm(record dc.Record, base int64) *editor.Form {
	f := editor.New(h.setup.Engine().ProfileOf(record), record, h.editorOptions())
	f.Base = base
	return f
}

// viewOf checks and previews what the form holds.
func (h *viewer) viewOf(c echo.Context, f *editor.Form) formview.View {
	engine, typed := h.setup.Engine(), f.Record()
	record := h.withNextIdentifier(c, typed)
	downloads := engine.Downloads(f.Profile)
	supplied := engine.Supplied(store.Saved{Record: record, Created: h.creationOf(c, f)}, visit.SiteAddress(c), downloads[0])
	view := formview.View{
		Form:         f,
		Advice:       slices.DeleteFunc(engine.Advise(visit.Locale(c), record), func(a profile.Advice) bool { return a.Position >= len(typed.Values) }),
		Sources:      h.suggester.sourcesOf,
		Preview:      engine.Export(supplied, downloads[0]).Lines(),
		Supplied:     supplied.Values[len(record.Values):],
		Downloads:    downloads,
		MaxFormBytes: posted.MaxBytes,
		MaxFileBytes: h.maxFileBytes,
		Profiles:     engine.Profiles,
		Stencils:     h.stencilsFor(engine, f),
	}
	if len(record.Values) > len(typed.Values) {
		view.NextIdentifier = record.Values[len(typed.Values)].Text
	}
	if !f.Untouched() {
		view.Remarks = remarksOn(visit.Locale(c), f, h.findings(c, f, typed))
	}
	return view
}

// creationOf returns the zero time for a record that is new, or whose profile never asks.
func (h *viewer) creationOf(c echo.Context, f *editor.Form) time.Time {
	if f.Number() == 0 || !slices.ContainsFunc(f.Profile.Fields, f.Options.Supplies) {
		return time.Time{}
	}
	saved, _ := h.records.Store.Record(c.Request().Context(), f.Number()) // a failure must not cost the form
	return saved.Created
}

// showForm offers the person's other drafts of the record too, if they can be read.
func (h *viewer) showForm(c echo.Context, status int, view formview.View, notices ...ui.Notice) error {
	drafts, err := h.drafts.Store.DraftsOf(c.Request().Context(), visit.Viewer(c).ID, view.Form.Number())
	if err != nil {
		visit.LogFailure(c, "listing drafts", err)
	}
	view.Collections = h.collectionMenu(c)
	view.Walk = h.walkOf(c, view.Form.Number())
	view.Drafts = present.Drafts(drafts, view.Form.Token)
	view.UpToDate = view.UpToDate && len(view.Drafts) == 0
	return reply.Page(c, status, formview.Page(view), notices...)
}

// withNextIdentifier adds the identifier that saving would give a new record, if any. A failure must not cost the form.
func (h *viewer) withNextIdentifier(c echo.Context, record dc.Record) dc.Record {
	if record.Number != 0 || record.Collection == "" {
		return record
	}
	identifier, err := h.collections.NextIdentifier(c.Request().Context(), record.Collection)
	if err != nil {
		visit.LogFailure(c, "finding the next identifier", err)
	}
	return h.setup.Engine().WithIdentifier(record, identifier)
}

func (h *viewer) collectionMenu(c echo.Context) []string {
	names, err := h.collections.Store.CollectionNames(c.Request().Context())
	if err != nil {
		visit.LogFailure(c, "listing collections", err)
	}
	return names
}
