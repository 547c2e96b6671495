package form

import (
	"cmp"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/internal/setup"
	"claru/internal/transcript"
	"claru/internal/ui"
	"claru/views"
	formview "claru/views/form"
	"claru/web/internal/files"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// attacher adds uploaded files to a form.
type attacher struct {
	viewer   *viewer
	opener   *opener
	setup    *setup.Setup
	drafts   *revision.Drafts
	files    *asset.Folder
	receiver *files.Receiver
}

// arrivedFiles returns the files that the script has uploaded, and then named in a post.
func arrivedFiles(c echo.Context) (files []dc.FileID) {
	for _, arrived := range c.Request().PostForm[editor.FileArrivedInput] {
		checksum, name, _ := strings.Cut(arrived, " ")
		files = append(files, dc.FileID{Name: cmp.Or(dc.CleanFileName(name), checksum), SHA256: checksum})
	}
	return files
}

// attach never fails, because that would cost the person their form.
func (h *attacher) attach(c echo.Context, f *editor.Form, arrived []dc.FileID) {
	if len(arrived) == 0 {
		return
	}
	earlier := f.Record().Files
	files, readings := slices.Clone(earlier), []profile.FileReading(nil)
	for _, file := range arrived {
		reading, err := h.files.Read(file.SHA256)
		if err != nil {
			visit.LogFailure(c, "reading an attached file", err)
			f.Unattached, f.FilesChanged = append(f.Unattached, file.Name), true
			continue
		}
		files, readings = append(files, reading.Named(file.Name)), append(readings, reading)
	}
	var ofObject []profile.FileReading
	for i, reading := range readings {
		if position := len(earlier) + i; transcript.Accompanies(files, position) {
			f.AttachUndescribed(files[position])
		} else {
			f.AttachRead(files[position].Name, reading)
			ofObject = append(ofObject, reading)
		}
	}
	f.Transcribe(func(all []dc.File) (int, []msg.Message) { return transcript.Take(h.files, all, earlier) })
	h.fill(c, f, ofObject)
}

// fill takes a record that cannot be read to be published, which shows the least.
func (h *attacher) fill(c echo.Context, f *editor.Form, readings []profile.FileReading) {
	if len(readings) == 0 {
		return
	}
	published := false
	if f.Number() != 0 {
		saved, err := h.viewer.records.Record(c.Request().Context(), f.Number())
		published = err != nil || saved.Record.Published
	}
	f.FillFrom(readings, published)
}

// describeFiles fills in what the form's profile makes of the files that it already has.
func (h *attacher) describeFiles(c echo.Context, f *editor.Form) {
	var readings []profile.FileReading
	files := f.Record().Files
	for place, file := range files {
		if transcript.Accompanies(files, place) {
			continue
		}
		reading, err := h.files.Read(file.SHA256)
		if err != nil {
			visit.LogFailure(c, "reading an attached file", err)
			continue
		}
		f.Describe(place, reading)
		readings = append(readings, reading)
	}
	h.fill(c, f, readings)
}

// keepForFiles keeps even a form that holds nothing new, since its draft is what the files are added to.
func (h *attacher) keepForFiles(c echo.Context, f *editor.Form) error {
	_, err := h.drafts.KeepAnyway(c.Request().Context(), editOf(c, f))
	return err
}

func draftOf(f *editor.Form) ui.Draft { return ui.Draft{Token: f.Token, First: f.Earlier.First} }

// draftPage returns the address of one of a draft's pages, within the walk that its form was opened in.
func draftPage(c echo.Context, draft ui.Draft, page route.ByName) string {
	query := walkValues(c)
	if draft.First != "" {
		query.Set(ui.FirstFormParameter, draft.First)
	}
	return route.WithQuery(page.Path(draft.Token), query)
}

// chooseFiles leaves the form for the upload page, but only once its typing is safe.
func (h *attacher) chooseFiles(c echo.Context, f *editor.Form) error {
	if err := h.keepForFiles(c, f); err != nil {
		return h.viewer.returnUnsaved(c, f, err)
	}
	return reply.Redirect(c, draftPage(c, draftOf(f), route.DraftFiles))
}

func (h *attacher) showDraftUpload(c echo.Context) error {
	f, _, err := h.opener.formOfDraft(c)
	if err != nil {
		return err
	}
	draft := ui.Draft{Token: f.Earlier.Token, First: f.Earlier.First}
	form := views.UploadForm{Action: draftPage(c, draft, route.DraftFiles), Draft: draftPage(c, draft, route.Draft), MaxBytes: h.receiver.MaxBytes}
	return reply.Page(c, http.StatusOK, views.Upload(form))
}

// attachToDraft reads the draft last, since another tab may have changed it during a long upload.
func (h *attacher) attachToDraft(c echo.Context) error {
	stored, refusals := h.receiver.StoreUploads(c)
	f, _, err := h.opener.formOfDraft(c)
	if err != nil {
		return err
	}
	return h.continueWith(c, f, stored, refusals)
}

// continueWith opens the form with the files attached, or returns to the upload page if there are none.
func (h *attacher) continueWith(c echo.Context, f *editor.Form, files []dc.FileID, refusals []ui.Notice) error {
	if len(files) == 0 {
		if len(refusals) == 0 {
			refusals = []ui.Notice{{Message: msg.New("upload.none", msg.Args{}), Warning: true}}
		}
		reply.Notify(c, refusals...)
		return reply.Redirect(c, c.Request().URL.RequestURI())
	}
	h.attach(c, f, files)
	if err := h.keepForFiles(c, f); err != nil {
		return h.viewer.returnUnsaved(c, f, err)
	}
	notices := refusals
	for _, name := range f.Unattached {
		notices = append(notices, ui.Notice{Message: msg.New("upload.not-stored", msg.Args{Name: name}), Warning: true})
	}
	if count := len(files) - len(f.Unattached); count > 0 {
		notices = append(notices, ui.Notice{Message: msg.New("upload.attached", msg.Args{Count: count})})
	}
	if len(f.Filling.Fields) > 0 {
		notices = append(notices, ui.Notice{Message: formview.FillingMessage(c.Request().Context(), f.Filling)})
	}
	for _, said := range formview.TranscriptNews(f) {
		notices = append(notices, ui.Notice{Message: said})
	}
	if len(f.FileOffers()) > 0 {
		notices = append(notices, ui.Notice{Message: msg.New("file.offers.below", msg.Args{})})
	}
	reply.Notify(c, notices...)
	query := walkValues(c)
	query.Set(attachedParameter, "1")
	query.Set(ui.FirstFormParameter, f.Earlier.First)
	return reply.Redirect(c, route.WithQuery(route.Draft.Path(f.Token), query))
}

func (h *attacher) showStartUpload(c echo.Context) error {
	action := route.StartFromFiles.With(url.Values{editor.CollectionInput: c.QueryParams()[editor.CollectionInput]})
	return reply.Page(c, http.StatusOK, views.Upload(views.UploadForm{Action: action, MaxBytes: h.receiver.MaxBytes}))
}

// startFromFiles opens a new form on the files that the post holds, or that the script has just uploaded.
func (h *attacher) startFromFiles(c echo.Context) error {
	stored, refusals := h.receiver.StoreUploads(c)
	f, err := h.opener.newForm(c)
	if err != nil {
		return err
	}
	return h.continueWith(c, f, append(stored, arrivedFiles(c)...), refusals)
}
