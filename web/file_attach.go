package web

import (
	"cmp"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/msg"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
)

// arrivedFiles returns the files that the script has uploaded, and then named in a post.
func arrivedFiles(c echo.Context) (files []dc.FileID) {
	for _, arrived := range c.Request().PostForm[editor.FileArrivedInput] {
		checksum, name, _ := strings.Cut(arrived, " ")
		files = append(files, dc.FileID{Name: cmp.Or(dc.CleanFileName(name), checksum), SHA256: checksum})
	}
	return files
}

// attach never fails, because that would cost the person their form.
func (s *server) attach(c echo.Context, f *editor.Form, files []dc.FileID) {
	for _, file := range files {
		facts, err := s.catalog.Store.Attached.Facts(file.SHA256)
		if err != nil {
			s.logFailure(c, err)
			f.Unattached, f.FilesChanged = append(f.Unattached, file.Name), true
			continue
		}
		f.Attach(file.Name, facts)
	}
}

// keepForFiles keeps even a form that holds nothing new, since its draft is what the files are added to.
func (s *server) keepForFiles(c echo.Context, f *editor.Form) error {
	_, err := s.catalog.Store.KeepDraft(c.Request().Context(), store.Draft{User: viewerOf(c).ID, FormToken: f.Token, Record: f.Record(), Base: f.Base})
	return err
}

// draftPath keeps the form's pins, which its draft does not hold.
func draftPath(f *editor.Form, rest string) string {
	return f.WithPins(ui.Draft{Token: f.Token}.Path() + rest)
}

// chooseFiles leaves the form for the upload page, but only once its typing is safe.
func (s *server) chooseFiles(c echo.Context, f *editor.Form) error {
	if err := s.keepForFiles(c, f); err != nil {
		return s.returnUnsaved(c, f, err)
	}
	return s.redirect(c, draftPath(f, "/files"))
}

func (s *server) showDraftUpload(c echo.Context) error {
	f, _, err := s.formOfDraft(c)
	if err != nil {
		return err
	}
	return s.render(c, http.StatusOK, views.Upload(views.UploadForm{Action: draftPath(f, "/files"), Draft: draftPath(f, ""), MaxBytes: s.maxFileBytes()}))
}

// attachToDraft reads the draft last, since another tab may have changed it during a long upload.
func (s *server) attachToDraft(c echo.Context) error {
	stored, refusals := s.storeUploads(c)
	f, _, err := s.formOfDraft(c)
	if err != nil {
		return err
	}
	return s.continueWith(c, f, stored, refusals)
}

// continueWith opens the form with the files attached, or returns to the upload page if there are none.
func (s *server) continueWith(c echo.Context, f *editor.Form, files []dc.FileID, refusals []ui.Notice) error {
	if len(files) == 0 {
		if len(refusals) == 0 {
			refusals = []ui.Notice{{Message: msg.New("upload.none", msg.Args{}), Warning: true}}
		}
		s.notify(c, refusals...)
		return s.redirect(c, c.Request().URL.RequestURI())
	}
	s.attach(c, f, files)
	if err := s.keepForFiles(c, f); err != nil {
		return s.returnUnsaved(c, f, err)
	}
	notices := refusals
	for _, name := range f.Unattached {
		notices = append(notices, ui.Notice{Message: msg.New("upload.not-stored", msg.Args{Name: name}), Warning: true})
	}
	if count := len(files) - len(f.Unattached); count > 0 {
		notices = append(notices, ui.Notice{Message: msg.New("upload.attached", msg.Args{Count: count})})
	}
	s.notify(c, notices...)
	return s.redirect(c, draftPath(f, "?"+attachedParameter+"=1"))
}
