package form

import (
	"net/http"
	"slices"
	"sync/atomic"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/collection"
	"claru/internal/compare"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/profile"
	"claru/internal/publish"
	"claru/internal/revision"
	"claru/internal/setup"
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
	setup        *setup.Setup
	writer       *revision.Writer
	records      *revision.Records
	drafts       *revision.Drafts
	collections  *collection.Collections
	comparer     *compare.Comparer
	publisher    *publish.Publisher
	walks        *walk.Walks
	maxFileBytes int64
	stencils     atomic.Pointer[stencils]
}

func (h *viewer) editorOptions(c echo.Context) editor.Options {
	options := present.FormOptions(h.setup.Engine())
	options.Compact, options.TracesOf = visit.User(c).Compact, h.comparer.TracesOf
	options.ReadFiles = h.comparer.ReadFiles
	return options
}

func (h *viewer) openForm(c echo.Context, record dc.Record, base int64) *editor.Form {
	f := editor.New(h.setup.Engine().ProfileOf(record), record, h.editorOptions(c))
	f.Base = base
	return f
}

// state is what a view shows that cannot be worked out from the form.
type state struct {
	keeping  func() formview.Keeping // says how the typing is kept, and may wait for a draft
	obstacle *formview.Obstacle      // why a save failed
	move     ui.Crosswalk            // a change of profile that waits for an answer
	found    formview.Found
	remarks  *[]formview.Remark // set only by a handler that has already asked for them
	live     bool               // the view is for the script, which needs no menus and no other drafts
}

// show answers with the form's page.
func (h *viewer) show(c echo.Context, status int, f *editor.Form, s state, notices ...ui.Notice) error {
	return reply.Page(c, status, formview.Page(h.build(c, f, s)), notices...)
}

// build returns the finished view. What it cannot read from the catalogue it leaves out, so that the form is never lost.
func (h *viewer) build(c echo.Context, f *editor.Form, s state) formview.View {
	e, typed := h.setup.Engine(), f.Record()
	record := h.withNextIdentifier(c, f, typed)
	downloads := e.Downloads(f.Profile)
	supplied := e.Supplied(record, h.creationOf(c, f), visit.SiteAddress(c), downloads[0])
	preview := e.Export(supplied, downloads[0])
	view := formview.View{
		Form:   f,
		Advice: slices.DeleteFunc(e.Advise(visit.Locale(c), record), func(a profile.Advice) bool { return a.Position >= len(typed.Values) }),
		Sources: func(field *profile.Field) []formview.Source {
			return h.suggester.sourcesOf(c.Request().Context(), field)
		},
		Preview:      preview.Lines(),
		LeftOut:      preview.Crosswalk.LeftOut,
		Supplied:     supplied.Values[len(record.Values):],
		Downloads:    downloads,
		MaxFormBytes: posted.MaxBytes,
		MaxFileBytes: h.maxFileBytes,
		Profiles:     e.Profiles,
		Stencils:     h.stencilsFor(e, f),
		Posted:       c.Request().Method == http.MethodPost,
		WalkQuery:    walkValues(c),
		Move:         s.move,
		Found:        s.found,
	}
	if len(record.Values) > len(typed.Values) {
		view.NextIdentifier = record.Values[len(typed.Values)].Text
	}
	if s.remarks != nil {
		view.Remarks = *s.remarks
	} else {
		view.Remarks = h.remarks(c, f, typed)
	}
	if !s.live {
		view.Collections = h.collectionMenu(c)
		view.Walk = walkView(h.stepOf(c, f.Number()))
		view.Drafts = h.otherDrafts(c, f)
	}
	if !s.live || f.FilesChanged {
		view.Positioned = h.publisher.PositionedOriginals(typed)
	}
	if s.obstacle != nil {
		view.Obstacle = *s.obstacle
	} else if !s.live {
		view.Obstacle = h.askAgain(c, f)
	}
	if s.keeping != nil {
		view.Keeping = s.keeping() // last, so that the draft is written during the work above
		view.UpToDate = view.UpToDate && len(view.Drafts) == 0 && s.obstacle == nil
	}
	return view
}

// creationOf returns the zero time for a record that is new, or whose profile never asks.
func (h *viewer) creationOf(c echo.Context, f *editor.Form) time.Time {
	if f.Number() == 0 || !slices.ContainsFunc(f.Profile.Fields, f.Options.Supplies) {
		return time.Time{}
	}
	saved, _ := h.records.Record(c.Request().Context(), f.Number()) // a failure must not cost the form
	return saved.Created
}

// otherDrafts returns the person's unsaved work on the same record in other forms.
func (h *viewer) otherDrafts(c echo.Context, f *editor.Form) []ui.Draft {
	drafts, err := h.drafts.Of(c.Request().Context(), visit.Viewer(c).ID, f.Number())
	if err != nil {
		visit.LogFailure(c, "listing drafts", err)
	}
	isInForm := func(d store.Draft) bool { return d.FormToken == f.Token || d.Version() == continuedBy(f) }
	return present.Drafts(slices.DeleteFunc(drafts, isInForm))
}

// withNextIdentifier adds the identifier that saving would give a new record, if any. A failure must not cost the form.
func (h *viewer) withNextIdentifier(c echo.Context, f *editor.Form, record dc.Record) dc.Record {
	if record.Number != 0 || record.Collection == "" || f.MakesDescription() {
		return record
	}
	identifier, err := h.collections.NextIdentifier(c.Request().Context(), record.Collection)
	if err != nil {
		visit.LogFailure(c, "finding the next identifier", err)
	}
	return h.setup.Engine().WithIdentifier(record, identifier)
}

func (h *viewer) collectionMenu(c echo.Context) []string {
	names, err := h.collections.Names(c.Request().Context())
	if err != nil {
		visit.LogFailure(c, "listing collections", err)
	}
	return names
}
