package backups

import (
	"errors"
	"io/fs"
	"mime/multipart"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/asset"
	"claru/internal/backup"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/store"
	"claru/web/internal/posted"
	"claru/web/internal/reply"
)

func putBack(c echo.Context, safeguards *backup.Safeguards) error {
	mended, left, err := safeguards.Files.PutBack(c.Request().Context(), c.FormValue("checksum"))
	if err != nil {
		return err
	}
	var notices []ui.Notice
	if mended > 0 {
		notices = append(notices, ui.Notice{Message: msg.New("file-check.mended", msg.Args{Count: mended})})
	}
	if left > 0 {
		notices = append(notices, ui.Notice{Message: msg.New("file-check.no-copy", msg.Args{Count: left}), Warning: true})
	}
	reply.Notify(c, notices...)
	return reply.Redirect(c, route.Backups.Path())
}

func uploadOriginal(c echo.Context, safeguards *backup.Safeguards) error {
	original, err := uploadedFile(c.Request())
	if err == nil {
		err = safeguards.Files.Replace(c.Request().Context(), c.Param("checksum"), original)
	}
	posted.DiscardRest(c.Request())
	switch _, fromDisk := errors.AsType[*fs.PathError](err); {
	case err == nil:
		reply.Notify(c, ui.Notice{Message: msg.New("file-check.mended", msg.Args{Count: 1})})
	case errors.Is(err, store.ErrNotFound): // mended meanwhile, as the page will show
	case errors.Is(err, asset.ErrAltered):
		reply.Notify(c, ui.Notice{Message: msg.New("file-check.not-original", msg.Args{}), Warning: true})
	case fromDisk:
		return err
	default:
		reply.Notify(c, ui.Notice{Message: msg.New("file-check.no-upload", msg.Args{}), Warning: true})
	}
	return reply.Redirect(c, route.Backups.Path())
}

func uploadedFile(r *http.Request) (*multipart.Part, error) {
	parts, err := r.MultipartReader()
	if err != nil {
		return nil, err
	}
	for {
		part, err := parts.NextPart()
		if err != nil || part.FileName() != "" {
			return part, err
		}
	}
}
