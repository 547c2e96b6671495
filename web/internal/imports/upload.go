package imports

import (
	"errors"
	"io"
	"io/fs"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/intake"
	"claru/internal/intake/staging"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/posted"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) showImport(c echo.Context) error {
	if err := h.Importer.SweepUploads(); err != nil {
		visit.LogFailure(c, "sweeping old uploads", err)
	}
	return reply.Page(c, http.StatusOK, views.Import(h.importPage(c)))
}

func (h *Handler) importPage(c echo.Context) (page views.ImportPage) {
	page.Boxes = h.WaitingBoxes(c)
	for _, upload := range h.Importer.Uploads().Waiting(visit.Viewer(c).ID) {
		page.Waiting = append(page.Waiting, viewOfUpload(upload))
	}
	return page
}

func viewOfUpload(upload *staging.Upload) views.ImportUpload {
	return views.ImportUpload{Token: upload.Token, Names: upload.Names, Sent: upload.Sent}
}

func (h *Handler) receiveFiles(c echo.Context) error {
	return h.receive(c, func(upload *staging.Upload) error {
		defer posted.DiscardRest(c.Request())
		return stageFiles(c.Request(), upload)
	})
}

func (h *Handler) receivePasted(c echo.Context) error {
	return h.receive(c, func(upload *staging.Upload) error {
		text := c.Request().PostForm.Get(views.PastedInput)
		if strings.TrimSpace(text) == "" {
			return msg.New("import.no-text", msg.Args{})
		}
		// The browser has decoded the text, so the mark overrules any encoding that the page declares.
		_, err := upload.Add(visit.Locale(c).Text("import.pasted"), strings.NewReader("\uFEFF"+strings.TrimPrefix(text, "\uFEFF")))
		return err
	})
}

// receive keeps an upload only if it leads to a preview. An error that is a message goes back to the first page.
func (h *Handler) receive(c echo.Context, fill func(*staging.Upload) error) error {
	upload, err := h.Importer.BeginUpload(visit.Viewer(c).ID)
	if err == nil {
		err = fill(upload)
	}
	kept := false
	if err == nil {
		kept, err = h.openUpload(c, upload)
	}
	if !kept {
		_ = upload.Remove() // or else a sweep will
	}
	reason, explained := reply.Explain(c, err)
	if !explained {
		return err
	}
	status := http.StatusUnprocessableEntity
	if reply.StatusOf(err) == http.StatusInsufficientStorage {
		visit.LogFailure(c, "receiving an upload", err)
		status = http.StatusInsufficientStorage
	}
	page := h.importPage(c)
	page.Refusal, page.Pasted = reason, c.Request().PostForm.Get(views.PastedInput)
	return reply.Page(c, status, views.Import(page))
}

func stageFiles(r *http.Request, upload *staging.Upload) error {
	const envelopeBytes = 2 << 20 // the most that the names and the boundaries of a post add
	tooLarge := msg.New("import.too-large", msg.Args{Count: intake.MaxGigabytes})
	if r.ContentLength > intake.MaxBytes+envelopeBytes {
		return tooLarge
	}
	parts, err := r.MultipartReader()
	if err != nil {
		return msg.New("import.no-file", msg.Args{})
	}
	for room := int64(intake.MaxBytes); room >= 0; {
		part, err := parts.NextPart()
		switch {
		case err == io.EOF && len(upload.Names) == 0: // a wrapped EOF is an upload that was cut short
			return msg.New("import.no-file", msg.Args{})
		case err == io.EOF:
			return nil
		case err != nil:
			return msg.New("import.cut-short", msg.Args{})
		case len(upload.Names) == dc.MaxFiles && part.FileName() != "": // a chooser that was left empty sends a part too
			return msg.New("import.too-many", msg.Args{Count: dc.MaxFiles})
		}
		if name := dc.CleanFileName(part.FileName()); name != "" {
			add := upload.Add
			if part.FormName() == views.ScansInput {
				add = upload.AddToAttach
			}
			size, err := add(name, io.LimitReader(part, room+1))
			if _, fromDisk := errors.AsType[*fs.PathError](err); fromDisk {
				return err
			} else if err != nil {
				return msg.New("import.cut-short", msg.Args{})
			}
			room -= size
		}
	}
	return tooLarge
}

// uploadOf finds the upload that the address names, among those of whoever is asking.
func (h *Handler) uploadOf(c echo.Context) (*staging.Upload, error) {
	upload, err := h.Importer.Uploads().Find(visit.Viewer(c).ID, c.Param("token"))
	if errors.Is(err, staging.ErrGone) {
		return nil, reply.Refuse(http.StatusNotFound, msg.New("import.gone", msg.Args{}))
	}
	return upload, err
}

func (h *Handler) discardUpload(c echo.Context) error {
	upload, err := h.uploadOf(c)
	if err == nil {
		h.Importer.StopReading(upload)
		upload, err = h.uploadOf(c) // the reading may have started its import
	}
	switch {
	case err == nil && upload.Job != 0:
		return reply.Redirect(c, route.Job.Path(upload.Job))
	case err == nil:
		err = upload.Remove()
	case reply.StatusOf(err) == http.StatusNotFound: // a double click
		err = nil
	}
	if err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("import.discarded", msg.Args{})})
	return reply.Redirect(c, route.Import.Path())
}
