package web

import (
	"cmp"
	"errors"
	"net/http"
	"net/url"
	"strconv"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/ui"
	"claru/store"
)

// newRecord opens a form that is empty, or holds the defaults of ?collection=NAME
// and the pinned fields of the record ?after=NUMBER.
func (s *server) newRecord(c echo.Context) error {
	if from := c.QueryParam("from"); from != "" {
		return s.copyRecord(c, number(from))
	}
	engine, name := s.catalog.Engine(), c.QueryParam(editor.CollectionInput)
	record, err := s.defaultsOf(c, name)
	if errors.Is(err, store.ErrNotFound) {
		return refuse(http.StatusNotFound, msg.New("run.no-collection", msg.Args{Text: dc.Excerpt(name, 60)}))
	}
	if err != nil {
		return err
	}
	id := cmp.Or(c.QueryParam("profile"), record.Profile, engine.DefaultProfile().ID)
	p, known := engine.Profiles.Lookup(id)
	if !known {
		return noSuchProfile(id)
	}
	f := s.openForm(s.inProfile(record, p), 0)
	f.Pinned = c.QueryParams()[editor.PinInput]
	if after := number(c.QueryParam("after")); after != 0 && len(f.Pinned) > 0 {
		previous, err := s.catalog.Store.Record(c.Request().Context(), after)
		if err != nil {
			return err
		}
		f.KeepPinned(previous.Record)
	}
	f.Begin()
	f.FocusTitle()
	return s.showForm(c, http.StatusOK, s.viewOf(c, f))
}

// nextInRun returns the path of the form that follows a saved record.
func (s *server) nextInRun(f *editor.Form, saved dc.Record) string {
	query := url.Values{"profile": {s.catalog.Engine().ProfileOf(saved).ID}}
	if saved.Collection != "" {
		query.Set(editor.CollectionInput, saved.Collection)
	}
	if len(f.Pinned) > 0 {
		query.Set("after", strconv.FormatInt(saved.Number, 10))
	}
	return f.WithPins("/records/new?" + query.Encode())
}

func (s *server) copyRecord(c echo.Context, number int64) error {
	original, err := s.catalog.Store.Record(c.Request().Context(), number)
	if err != nil {
		return err
	}
	record, err := s.catalog.Duplicate(c.Request().Context(), original.Record)
	if err != nil {
		return err
	}
	f := s.openForm(record, 0)
	f.FocusTitle()
	notice := msg.New("record.copied", msg.Args{Number: number})
	if len(original.Record.Files) > 0 {
		notice = msg.New("record.copied.without-files", notice.Args)
	}
	return s.showForm(c, http.StatusOK, s.viewOf(c, f), ui.Notice{Message: notice})
}
