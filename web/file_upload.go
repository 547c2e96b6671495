package web

import (
	"cmp"
	"errors"
	"io/fs"
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/ui"
)

func (s *server) maxFileBytes() int64 { return cmp.Or(s.config.MaxFileBytes, asset.UsualMaxBytes) }

// uploadFile answers the script, whose request is one file's bytes, with their checksum or with a sentence.
func (s *server) uploadFile(c echo.Context) error {
	checksum, err := "", asset.ErrTooLarge
	if r := c.Request(); r.ContentLength <= s.maxFileBytes() {
		checksum, err = s.catalog.Store.Attached.Put(r.Context(), r.Body, s.maxFileBytes())
	}
	if err == nil {
		return c.String(http.StatusCreated, checksum)
	}
	return s.refuseUpload(c, err)
}

// allowUpload is asked first, because a browser may not read a refusal that comes while it is still sending.
func (s *server) allowUpload(c echo.Context) error {
	if size, _ := strconv.ParseInt(c.QueryParam("size"), 10, 64); size > s.maxFileBytes() {
		return s.refuseUpload(c, asset.ErrTooLarge)
	}
	return c.NoContent(http.StatusNoContent)
}

func (s *server) refuseUpload(c echo.Context, cause error) error {
	status, reason := s.explainUpload(c, dc.CleanFileName(c.QueryParam("name")), cause)
	return c.String(status, localeOf(c).Format(reason.ID, reason.Args))
}

// storeUploads streams each file of a multipart post to the data folder. One that is refused does not stop the next.
func (s *server) storeUploads(c echo.Context) (stored []dc.FileID, refusals []ui.Notice) {
	parts, err := c.Request().MultipartReader()
	if err != nil {
		return nil, nil
	}
	for len(stored)+len(refusals) <= dc.MaxFiles {
		part, err := parts.NextPart()
		if err != nil {
			break
		}
		name := dc.CleanFileName(part.FileName())
		if name == "" {
			continue
		}
		checksum, err := s.catalog.Store.Attached.Put(c.Request().Context(), part, s.maxFileBytes())
		if err != nil {
			_, reason := s.explainUpload(c, name, err)
			refusals = append(refusals, ui.Notice{Message: reason, Warning: true})
			continue
		}
		stored = append(stored, dc.FileID{Name: name, SHA256: checksum})
	}
	discardRest(c.Request())
	return stored, refusals
}

func (s *server) explainUpload(c echo.Context, name string, err error) (status int, reason msg.Message) {
	args := msg.Args{Name: name, Text: ui.SizeIn(localeOf(c), s.maxFileBytes())}
	switch _, fromDisk := errors.AsType[*fs.PathError](err); {
	case errors.Is(err, asset.ErrTooLarge):
		return http.StatusRequestEntityTooLarge, msg.New("upload.too-large", args)
	case errors.Is(err, asset.ErrEmpty):
		return http.StatusUnprocessableEntity, msg.New("upload.empty", args)
	case fromDisk:
		s.logFailure(c, err)
		return http.StatusInternalServerError, msg.New("upload.not-stored", args)
	}
	return http.StatusBadRequest, msg.New("upload.cut-short", args)
}
