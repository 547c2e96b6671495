package files

import (
	"errors"
	"io/fs"
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/ui"
	"claru/web/internal/posted"
	"claru/web/internal/visit"
)

// uploadFile answers the script, whose request is one file's bytes, with their checksum or with a sentence.
func (h *Receiver) uploadFile(c echo.Context) error {
	r := c.Request()
	if r.ContentLength > h.MaxBytes {
		return h.refuseUpload(c, asset.ErrTooLarge)
	}
	checksum, err := h.Files.Put(r.Context(), r.Body, h.MaxBytes)
	if err != nil {
		return h.refuseUpload(c, err)
	}
	return c.String(http.StatusCreated, checksum)
}

// allowUpload is asked first, because a browser may not read a refusal that comes while it is still sending.
func (h *Receiver) allowUpload(c echo.Context) error {
	if size, _ := strconv.ParseInt(c.QueryParam("size"), 10, 64); size > h.MaxBytes {
		return h.refuseUpload(c, asset.ErrTooLarge)
	}
	return c.NoContent(http.StatusNoContent)
}

func (h *Receiver) refuseUpload(c echo.Context, cause error) error {
	status, reason := h.explainUpload(c, dc.CleanFileName(c.QueryParam("name")), cause)
	return c.String(status, visit.Locale(c).Format(reason.ID, reason.Args))
}

// StoreUploads streams each file of a multipart post to the data folder. One that is refused does not stop the next.
func (h *Receiver) StoreUploads(c echo.Context) (stored []dc.FileID, refusals []ui.Notice) {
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
		checksum, err := h.Files.Put(c.Request().Context(), part, h.MaxBytes)
		if err != nil {
			_, reason := h.explainUpload(c, name, err)
			refusals = append(refusals, ui.Notice{Message: reason, Warning: true})
			continue
		}
		stored = append(stored, dc.FileID{Name: name, SHA256: checksum})
	}
	posted.DiscardRest(c.Request())
	return stored, refusals
}

func (h *Receiver) explainUpload(c echo.Context, name string, err error) (status int, reason msg.Message) {
	args := msg.Args{Name: name, Text: ui.SizeIn(visit.Locale(c), h.MaxBytes)}
	switch _, fromDisk := errors.AsType[*fs.PathError](err); {
	case errors.Is(err, asset.ErrTooLarge):
		return http.StatusRequestEntityTooLarge, msg.New("upload.too-large", args)
	case errors.Is(err, asset.ErrEmpty):
		return http.StatusUnprocessableEntity, msg.New("upload.empty", args)
	case fromDisk:
		visit.LogFailure(c, "storing an upload", err)
		return http.StatusInternalServerError, msg.New("upload.not-stored", args)
	}
	return http.StatusBadRequest, msg.New("upload.cut-short", args)
}
