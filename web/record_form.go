package web

import (
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/profile"
	"claru/internal/ui"
	"claru/store"
	"claru/views/form"
)

func (s *server) editorOptions() editor.Options {
	engine := s.catalog.Engine()
	return editor.Options{Options: engine.CheckOptions(), Languages: engine.Settings.Languages, Institution: engine.Settings.Name}
}

func (s *server) openForm(record dc.Record, base int64) *editor.Form {
	f := editor.New(s.catalog.Engine().ProfileOf(record), record, s.editorOptions())
	f.Base = base
	return f
}

func (s *server) decodeForm(c echo.Context) (*editor.Form, editor.Action, error) {
	post := c.Request().PostForm
	f, err := editor.Decode(post, s.catalog.Engine().Profiles, s.editorOptions())
	if err != nil {
		return nil, editor.Action{}, refuse(http.StatusBadRequest, err)
	}
	s.attach(c, f, arrivedFiles(c))
	return f, editor.ParseAction(post.Get(editor.ActionInput)), nil
}

func editOf(c echo.Context, f *editor.Form) catalog.Edit {
	viewer, post := viewerOf(c), c.Request().PostForm
	edit := catalog.Edit{
		Record: f.Record(), Base: f.Base, FormToken: f.Token, UserID: viewer.ID, Author: viewer.Name,
		Seen: number(post.Get(editor.SeenInput)), Choices: map[string]catalog.Choice{},
	}
	for name := range post {
		if field, isChoice := strings.CutPrefix(name, editor.ChoicePrefix); isChoice {
			edit.Choices[field] = catalog.Choice(post.Get(name))
		}
	}
	return edit
}

// viewOf checks and previews what the form holds.
func (s *server) viewOf(c echo.Context, f *editor.Form) form.View {
	engine, typed := s.catalog.Engine(), f.Record()
	record := s.withNextIdentifier(c, typed)
	downloads := engine.Downloads(f.Profile)
	supplied := engine.Supplied(store.Saved{Record: record, Created: s.creationOf(c, f)}, s.siteAddress(c), downloads[0])
	view := form.View{
		Form:         f,
		Advice:       slices.DeleteFunc(engine.Advise(localeOf(c), record), func(a profile.Advice) bool { return a.Position >= len(typed.Values) }),
		Sources:      s.sourcesOf,
		Preview:      engine.Export(supplied, downloads[0]).Lines(),
		Supplied:     supplied.Values[len(record.Values):],
		Downloads:    downloads,
		MaxFormBytes: maxFormBytes,
		MaxFileBytes: s.maxFileBytes(),
		Profiles:     engine.Profiles,
		Stencils:     s.stencilsFor(engine, f),
	}
	if len(record.Values) > len(typed.Values) {
		view.NextIdentifier = record.Values[len(typed.Values)].Text
	}
	if !f.Untouched() {
		view.Remarks = remarksOn(localeOf(c), f, s.findings(c, f, typed))
	}
	return view
}

// creationOf returns the zero time for a record that is new, or whose profile never asks.
func (s *server) creationOf(c echo.Context, f *editor.Form) time.Time {
	if f.Number() == 0 || !slices.ContainsFunc(f.Profile.Fields, f.Options.Supplies) {
		return time.Time{}
	}
	saved, _ := s.catalog.Store.Record(c.Request().Context(), f.Number()) // a failure must not cost the form
	return saved.Created
}

// showForm offers the person's other drafts of the record too, if they can be read.
func (s *server) showForm(c echo.Context, status int, view form.View, notices ...ui.Notice) error {
	drafts, err := s.catalog.Store.DraftsOf(c.Request().Context(), viewerOf(c).ID, view.Form.Number())
	if err != nil {
		s.logFailure(c, err)
	}
	view.Collections = s.collectionMenu(c)
	view.Walk = s.walkOf(c, view.Form.Number())
	view.Drafts = draftOffers(drafts, view.Form.Token)
	view.UpToDate = view.UpToDate && len(view.Drafts) == 0
	return s.render(c, status, form.Page(view), notices...)
}
