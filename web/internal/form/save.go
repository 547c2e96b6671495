package form

import (
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/compare"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/exporter"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/publish"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/internal/ui"
	"claru/store"
	"claru/web/internal/posted"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
	"claru/web/internal/walk"
)

// saver saves a form and leads on from it.
type saver struct {
	viewer    *viewer
	setup     *setup.Setup
	writer    *revision.Writer
	drafts    *revision.Drafts
	comparer  *compare.Comparer
	publisher *publish.Publisher
}

func (h *saver) saveRecord(c echo.Context, f *editor.Form, command editor.Command) error {
	edit := editOf(c, f)
	if f.Untouched() {
		f.FocusTitle()
		notice := ui.Notice{Message: msg.New("save.empty", msg.Args{}), Warning: true}
		return h.viewer.show(c, http.StatusUnprocessableEntity, f, state{}, notice)
	}
	if err := posted.CheckSize(c); err != nil {
		return h.viewer.returnUnsaved(c, f, err)
	}
	step := h.viewer.stepOf(c, f.Number()) // first, since saving may take the record out of a search's results
	outcome, err := h.writer.Save(c.Request().Context(), visit.Locale(c), edit)
	if err != nil {
		return h.viewer.returnUnsaved(c, f, err)
	}
	notices := []ui.Notice{h.savedNotice(c, command, outcome.Record)}
	notices = append(notices, present.Departure(visit.Locale(c), h.setup.Engine(), h.publisher, outcome.Before, outcome.Saved)...)
	notices = append(notices, saveWarnings(visit.Locale(c), f, outcome)...)
	notices = append(notices, h.describedAlready(c, f, outcome.Record)...)
	if inverse, asked := command.(editor.AddInverse); asked {
		notices = append(notices, h.addInverse(c, outcome.Record, f.Row(inverse.Row)))
	}
	if h.awaitsApproval(c, command, outcome.Saved) {
		command = editor.Save
		notices = append(notices, ui.Notice{Message: msg.New("review.not-downloaded", msg.Args{}), Warning: true})
	}
	notices = append(notices, h.partingNotice(c, f, command, outcome.Record)...)
	notices = append(notices, h.keepPlace(c, step, command)...)
	reply.Notify(c, notices...)
	// The fragment tells the next page's script that the copy held in the browser can go.
	return reply.Redirect(c, h.pathAfterSave(c, f, command, outcome.Record, step)+"#saved-"+c.Request().PostForm.Get(editor.TokenInput))
}

// saveResent saves a form that has already created a record: over that one, or with number zero as another.
func (h *saver) saveResent(c echo.Context, f *editor.Form, number int64) error {
	// The draft is kept again under the form's new token if the save fails.
	if err := h.drafts.Drop(c.Request().Context(), visit.Viewer(c).ID, f.Token); err != nil {
		return h.viewer.returnUnsaved(c, f, err)
	}
	f.Adopt(number)
	return h.saveRecord(c, f, editor.Save)
}

// savedNotice names what the record still needs, for someone who is going on to the next and will not see its panel.
func (h *saver) savedNotice(c echo.Context, command editor.Command, saved dc.Record) ui.Notice {
	if command == editor.SaveAndCopy {
		return ui.Notice{Message: msg.New("save.done.copied", msg.Args{Number: saved.Number})}
	}
	var needed []string
	if goesOn(command) {
		for _, advice := range h.setup.Engine().Advise(visit.Locale(c), saved) {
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

func saveWarnings(l *msg.Locale, f *editor.Form, outcome revision.Outcome) (notices []ui.Notice) {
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
	for position, row := range rows {
		if link := row.Unlinked; link.URI != "" {
			warn("save.unlinked", msg.Args{Field: f.Profile.Places(l, f.Record())[position], Text: dc.Excerpt(link.Text, 60), Detail: link.URI})
		}
	}
	if first := slices.IndexFunc(rows, func(row *editor.Row) bool { return row.Repaired }); first >= 0 {
		place := dc.Excerpt(f.Profile.Places(l, f.Record())[first], 60)
		repaired := slices.DeleteFunc(rows, func(row *editor.Row) bool { return !row.Repaired })
		warn("save.repaired", msg.Args{Field: place, Count: len(repaired)})
	}
	for _, file := range f.Files() {
		if file.Repaired {
			warn("transcript.typed-repaired", msg.Args{Name: file.Name})
		}
	}
	return notices
}

func (h *saver) pathAfterSave(c echo.Context, opened *editor.Form, command editor.Command, record dc.Record, step walk.Step) string {
	switch command := command.(type) {
	case editor.OpenRecord:
		return route.WithQuery(route.EditRecord.Path(command.Number), walkValues(c))
	case editor.DownloadAs:
		if f, known := format.Lookup(command.Format); known {
			return h.downloadPath(c, opened, record, f)
		}
	}
	switch command {
	case editor.SaveAndAdd:
		return h.nextInRun(opened, record)
	case editor.SaveAndNext:
		return pathAfterStep(c, step)
	case editor.SaveAndCopy:
		return ui.CopyPath(record.Number)
	}
	return pathBack(opened, record, walkValues(c))
}

// pathBack leads to the saved record's form, with the same pins and at the same page of its files.
func pathBack(opened *editor.Form, record dc.Record, query url.Values) string {
	if key := opened.ShownKey(); key != "" {
		query.Set(editor.FileShownInput, key)
	}
	return opened.WithPins(route.WithQuery(route.EditRecord.Path(record.Number), query))
}

// awaitsApproval reports whether the command asks for a download that may not go out yet.
func (h *saver) awaitsApproval(c echo.Context, command editor.Command, saved store.Saved) bool {
	download, _ := command.(editor.DownloadAs)
	f, known := format.Lookup(download.Format)
	return known && exporter.Outgoing(h.setup.Engine(), saved, visit.SiteAddress(c), f).Unapproved
}

// downloadPath leads back to the form, which fetches the file, unless there is something to say about the file first.
func (h *saver) downloadPath(c echo.Context, opened *editor.Form, record dc.Record, f format.Format) string {
	export := h.setup.Engine().Export(record, f)
	if export.Surprises() || len(export.Refusals(visit.Locale(c))) > 0 {
		return ui.DownloadPath(record.Number, f.Name)
	}
	query := walkValues(c)
	query.Set("download", f.Name)
	return pathBack(opened, record, query)
}

// nextInRun returns the path of the form that follows a saved record.
func (h *saver) nextInRun(f *editor.Form, saved dc.Record) string {
	query := url.Values{"profile": {h.setup.Engine().ProfileOf(saved).ID}}
	if saved.Collection != "" {
		query.Set(editor.CollectionInput, saved.Collection)
	}
	if len(f.Pinned) > 0 {
		query.Set("after", strconv.FormatInt(saved.Number, 10))
	}
	return f.WithPins(route.NewRecord.With(query))
}
