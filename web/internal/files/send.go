package files

import (
	"cmp"
	"errors"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/web/internal/reply"
)

const (
	// A file that is opened may be framed beside the form, and runs no script. A sandbox would stop the PDF viewer.
	openedFilePolicy     = "script-src 'none'; form-action 'none'; base-uri 'none'; frame-ancestors 'self'"
	downloadedFilePolicy = "sandbox; default-src 'none'; frame-ancestors 'none'"
)

func (h *Sender) sendFile(c echo.Context) error {
	return h.Send(c, dc.File{SHA256: c.Param("checksum"), Name: c.QueryParam("name")}, c.QueryParams().Has("download"))
}

// Send answers with an attached file. It goes by the bytes, and never by the name or the type that a record gives them.
func (h *Sender) Send(c echo.Context, attached dc.File, download bool) error {
	file, err := h.Files.Open(attached.SHA256)
	if err != nil {
		return explainFile(err)
	}
	defer file.Close()
	mediaType, err := asset.MediaType(file)
	if err != nil {
		return err
	}
	header, disposition := c.Response().Header(), "inline"
	if asset.KindOf(mediaType) == asset.Other {
		mediaType, download = echo.MIMEOctetStream, true
	}
	if download {
		disposition = "attachment"
		header.Set(echo.HeaderContentSecurityPolicy, downloadedFilePolicy)
	} else {
		header.Set(echo.HeaderContentSecurityPolicy, openedFilePolicy)
		header.Set(echo.HeaderXFrameOptions, "SAMEORIGIN")
	}
	name := cmp.Or(dc.CleanFileName(attached.Name), attached.SHA256)
	reply.NameFile(header, disposition, name)
	describeStored(header, mediaType, attached.SHA256)
	http.ServeContent(c.Response(), c.Request(), "", time.Time{}, file)
	return nil
}

// describeStored lets a browser keep the bytes, but makes it ask each time whether its user may still see them.
func describeStored(header http.Header, mediaType, checksum string) {
	header.Set(echo.HeaderContentType, mediaType)
	header.Set(echo.HeaderCacheControl, "private, no-cache")
	header.Set("ETag", `"`+checksum+`"`)
}

func explainFile(err error) error {
	switch {
	case errors.Is(err, asset.ErrMissing):
		return reply.Refuse(http.StatusNotFound, msg.New("file.missing", msg.Args{}))
	case errors.Is(err, asset.ErrTooManyPixels):
		return reply.Refuse(http.StatusRequestEntityTooLarge, msg.New("file.preview.too-large", msg.Args{Count: asset.MaxMegapixels}))
	case errors.Is(err, asset.ErrUndecodable), errors.Is(err, asset.ErrNoTile):
		return reply.Refuse(http.StatusNotFound, msg.New("file.preview.none", msg.Args{}))
	}
	return err
}
