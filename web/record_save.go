package web

import (
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/ui"
	"claru/views/form"
)

func (s *server) saveRecord(c echo.Context, f *editor.Form, action editor.Action) error {
	edit := editOf(c, f)
	if f.Untouched() {
		f.FocusTitle()
		notice := ui.Notice{Message: msg.New("save.empty", msg.Args{}), Warning: true}
		return s.showForm(c, http.StatusUnprocessableEntity, s.viewOf(c, f), notice)
	}
	if err := checkFormSize(c); err != nil {
		return s.returnUnsaved(c, f, err)
	}
	outcome, err := s.catalog.Save(c.Request().Context(), localeOf(c), edit)
	if err != nil {
		return s.returnUnsaved(c, f, err)
	}
	notices := append([]ui.Notice{s.savedNotice(c, action, outcome.Record)}, saveWarnings(localeOf(c), f, outcome)...)
	if action.Verb == editor.SaveAndRelate {
		notices = append(notices, s.addInverse(c, outcome.Record, f.Row(action.Target)))
	}
	s.notify(c, append(notices, s.partingNotice(c, f, action, outcome.Record)...)...)
	// The fragment tells the next page's script that the copy held in the browser can go.
	return s.redirect(c, s.pathAfterSave(c, f, action, outcome.Record)+"#saved-"+c.Request().PostForm.Get(editor.TokenInput))
}

// saveResent saves a form that has already created a record: over that one, or with number zero as another.
func (s *server) saveResent(c echo.Context, f *editor.Form, number int64) error {
	// The draft is kept again under the form's new token if the save fails.
	if err := s.catalog.Store.DropDraft(c.Request().Context(), viewerOf(c).ID, f.Token); err != nil {
		return s.returnUnsaved(c, f, err)
	}
	f.Adopt(number)
	return s.saveRecord(c, f, editor.Action{Verb: editor.Save})
}

// savedNotice names what the record still needs, for someone who is going on to the next and will not see its panel.
func (s *server) savedNotice(c echo.Context, action editor.Action, saved dc.Record) ui.Notice {
	var needed []string
	if action.Verb == editor.SaveAndAdd {
		for _, advice := range s.catalog.Engine().Advise(localeOf(c), saved) {
			if advice.Severity == dc.Needed && !slices.Contains(needed, advice.Place) {
				needed = append(needed, advice.Place)
			}
		}
	}
	if len(needed) == 0 {
		return ui.Notice{Message: msg.New("save.done", msg.Args{Number: saved.Number})}
	}
	return ui.Notice{Message: msg.New("save.done.not-ready", msg.Args{Number: saved.Number, Field: dc.Excerpt(strings.Join(needed, ", "), 200)})}
}

func saveWarnings(l *msg.Locale, f *editor.Form, outcome catalog.Outcome) (notices []ui.Notice) {
	warn := func(id string, args msg.Args) {
		notices = append(notices, ui.Notice{Message: msg.New(id, args), Warning: true})
	}
	if outcome.Merged {
		warn("save.merged", msg.Args{Name: ui.AuthorIn(l, outcome.MergedWith)})
	}
	if outcome.Unbinned {
		warn("save.unbinned", msg.Args{})
	}
	rows := f.FilledRows()
	if first := slices.IndexFunc(rows, func(row *editor.Row) bool { return row.Repaired }); first >= 0 {
		place := dc.Excerpt(f.Profile.Places(l, f.Record())[first], 60)
		repaired := slices.DeleteFunc(rows, func(row *editor.Row) bool { return !row.Repaired })
		warn("save.repaired", msg.Args{Field: place, Count: len(repaired)})
	}
	return notices
}

func (s *server) pathAfterSave(c echo.Context, opened *editor.Form, action editor.Action, record dc.Record) string {
	engine, formPath := s.catalog.Engine(), ui.RecordPath(record.Number, "/edit")
	f, isFormat := format.Lookup(action.Target)
	walk := ""
	if query, walking := walkQuery(c); walking {
		walk = ui.WalkQuery(query)
	}
	switch {
	case action.Verb == editor.SaveAndOpen:
		return ui.RecordPath(number(action.Target), "/edit"+walk)
	case action.Verb == editor.SaveAndAdd:
		return s.nextInRun(opened, record)
	case action.Verb == editor.SaveAndCopy:
		return ui.CopyPath(record.Number)
	case action.Verb != editor.Download || !isFormat:
		return opened.WithPins(formPath + walk)
	}
	if export := engine.Export(record, f); export.Surprises() || len(export.Refusals(localeOf(c))) > 0 {
		return ui.DownloadPath(record.Number, f.Name)
	}
	return opened.WithPins(formPath + "?download=" + f.Name)
}

// returnUnsaved hands the form back with the reason why it was not saved.
func (s *server) returnUnsaved(c echo.Context, f *editor.Form, cause error) error {
	view := s.keptView(c, f)
	view.UpToDate = false
	status := http.StatusConflict
	if clash, ok := errors.AsType[*catalog.ClashError](cause); ok {
		view.Obstacle.Clash = clashView(clash)
	} else if resent, ok := errors.AsType[*catalog.ResentError](cause); ok {
		view.Obstacle.ResentAs = resent.Existing.Record.Number
	} else if reason, ok := localeOf(c).Explain(cause); ok {
		status, view.Obstacle.Reason = http.StatusRequestEntityTooLarge, reason
	} else {
		s.logFailure(c, cause)
		status, view.Obstacle.Reason = http.StatusInternalServerError, localeOf(c).Text("save.failed")
	}
	return s.showForm(c, status, view)
}

func clashView(err *catalog.ClashError) form.Clash {
	clash := form.Clash{Author: err.Latest.Author, Revision: err.Latest.Revision, Fields: map[*profile.Field][]dc.Value{}}
	for _, field := range err.Clashes {
		clash.Fields[field.Field] = field.Theirs
	}
	return clash
}
