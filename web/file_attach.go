package web

import (
	"cmp"
	"errors"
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
func (s *server) keepForFiles(c echo.Context, f *editor.Form) (path string, err error) {
	_, err = s.catalog.Store.KeepDraft(c.Request().Context(), store.Draft{User: viewerOf(c).ID, FormToken: f.Token, Record: f.Record(), Base: f.Base})
	return ui.Draft{Token: f.Token}.Path(), err
}

// chooseFiles leaves the form for the upload page, but only once its typing is safe.
func (s *server) chooseFiles(c echo.Context, f *editor.Form) error {
	path, err := s.keepForFiles(c, f)
	if err != nil {
		return s.returnUnsaved(c, f, err)
	}
	return s.redirect(c, path+"/files")
}

func (s *server) formOfDraft(c echo.Context) (*editor.Form, error) {
	draft, err := s.catalog.Store.Draft(c.Request().Context(), viewerOf(c).ID, c.Param("token"))
	if errors.Is(err, store.ErrNotFound) {
		return nil, refuse(http.StatusNotFound, msg.New("draft.gone", msg.Args{}))
	}
	if err != nil {
		return nil, err
	}
	f := s.openForm(draft.Record, draft.Base)
	f.Token = draft.FormToken
	return f, nil
}

func (s *server) showDraftUpload(c echo.Context) error {
	f, err := s.formOfDraft(c)
	if err != nil {
		return err
	}
	return s.render(c, http.StatusOK, views.Upload(ui.Draft{Token: f.Token}.Path(), s.maxFileBytes()))
}

// attachToDraft reads the draft last, since another tab may have changed it during a long upload.
func (s *server) attachToDraft(c echo.Context) error {
	stored, refusals := s.storeUploads(c)
	f, err := s.formOfDraft(c)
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
	path, err := s.keepForFiles(c, f)
	if err != nil {
		return s.returnUnsaved(c, f, err)
	}
	for _, name := range f.Unattached {
		refusals = append(refusals, ui.Notice{Message: msg.New("upload.not-stored", msg.Args{Name: name}), Warning: true})
	}
	if count := len(files) - len(f.Unattached); count > 0 {
		refusals = append(refusals, ui.Notice{Message: msg.New("upload.attached", msg.Args{Count: count})})
	}
	s.notify(c, refusals...)
	return s.redirect(c, path)
}
