package web

import (
	"errors"
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/ui"
	"claru/store"
)

// defaultsOf returns what a new record of a collection starts as. With no name, that is nothing.
func (s *server) defaultsOf(c echo.Context, collection string) (dc.Record, error) {
	if collection == "" {
		return dc.Record{}, nil
	}
	return s.catalog.NewRecordIn(c.Request().Context(), collection)
}

func (s *server) inProfile(defaults dc.Record, p *profile.Profile) dc.Record {
	if len(defaults.Values) > 0 && defaults.Profile != p.ID {
		return s.catalog.Engine().Profiles.Convert(defaults, p).Record
	}
	defaults.Profile = p.ID
	return defaults
}

// switchCollection moves the form's record to a collection, or out of any. An untouched form takes its profile too.
func (s *server) switchCollection(c echo.Context, f *editor.Form, action editor.Action) error {
	name, _ := url.QueryUnescape(action.Target)
	defaults, err := s.defaultsOf(c, name)
	if errors.Is(err, store.ErrNotFound) {
		view := s.keptView(c, f)
		notice := ui.Notice{Message: msg.New("run.no-collection", msg.Args{Text: dc.Excerpt(name, 60)}), Warning: true}
		return s.showForm(c, http.StatusNotFound, view, notice)
	}
	if err != nil {
		return s.returnUnsaved(c, f, err)
	}
	former, _ := s.defaultsOf(c, f.Collection()) // without them, no field is taken for a default
	profiles := s.catalog.Engine().Profiles
	if p, named := profiles.Lookup(defaults.Profile); named && p != f.Profile && f.Untouched() {
		// The former defaults go first, since they may not come through the change of profile as they are.
		f.MoveTo(dc.Record{}, s.inProfile(former, f.Profile))
		f.SwitchProfile(p, s.inProfile(f.Record(), p))
	}
	f.MoveTo(s.inProfile(defaults, f.Profile), s.inProfile(former, f.Profile))
	f.FocusTitle()
	return s.showForm(c, http.StatusOK, s.keptView(c, f))
}

// withNextIdentifier adds the identifier that saving would give a new record, if any. A failure must not cost the form.
func (s *server) withNextIdentifier(c echo.Context, record dc.Record) dc.Record {
	if record.Number != 0 || record.Collection == "" {
		return record
	}
	identifier, err := s.catalog.NextIdentifier(c.Request().Context(), record.Collection)
	if err != nil {
		s.logFailure(c, err)
	}
	return s.catalog.Engine().WithIdentifier(record, identifier)
}

func (s *server) collectionMenu(c echo.Context) []string {
	names, err := s.catalog.Store.CollectionNames(c.Request().Context())
	if err != nil {
		s.logFailure(c, err)
	}
	return names
}
