package files

import (
	"cmp"
	"errors"
	"io"
	"net/http"
	"strings"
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
	serve(c, file, answer{attached.Name, mediaType, attached.SHA256, download})
	return nil
}

// SendViewingCopy answers with a file's content without its embedded data, and never with the file itself.
func (h *Sender) SendViewingCopy(c echo.Context, attached dc.File, download bool) error {
	viewing, err := h.Files.ViewingCopy(c.Request().Context(), attached.SHA256)
	if err != nil {
		return ExplainPicture(c, err)
	}
	defer viewing.Close()
	mediaType, err := asset.MediaType(viewing)
	if err != nil {
		return err
	}
	if asset.KindOf(mediaType) == asset.Image {
		attached.Name = strings.TrimSuffix(attached.Name, dc.FileExtension(attached.Name)) + ".jpg"
	}
	// The original may have had this address, so its copy needs another tag.
	serve(c, viewing, answer{attached.Name, mediaType, attached.SHA256 + "-viewing", download})
	return nil
}

// answer describes the bytes that are sent.
type answer struct {
	name, mediaType, tag string
	download             bool
}

func serve(c echo.Context, content io.ReadSeeker, a answer) {
	header, disposition := c.Response().Header(), "inline"
	if asset.KindOf(a.mediaType) == asset.Other {
		a.mediaType, a.download = echo.MIMEOctetStream, true
	}
	if a.download {
		disposition = "attachment"
		header.Set(echo.HeaderContentSecurityPolicy, downloadedFilePolicy)
	} else {
		header.Set(echo.HeaderContentSecurityPolicy, openedFilePolicy)
		header.Set(echo.HeaderXFrameOptions, "SAMEORIGIN")
	}
	name := cmp.Or(dc.CleanFileName(a.name), a.tag)
	reply.NameFile(header, disposition, name)
	describeStored(header, a.mediaType, a.tag)
	shareIfPublic(c)
	http.ServeContent(c.Response(), c.Request(), "", time.Time{}, content)
}

// describeStored lets a browser keep the bytes, but makes it ask each time whether its user may still see them.
func describeStored(header http.Header, mediaType, checksum string) {
	header.Set(echo.HeaderContentType, mediaType)
	header.Set(echo.HeaderCacheControl, reply.WhileCurrent)
	header.Set("ETag", `"`+checksum+`"`)
}

func explainFile(err error) error {
	switch {
	case errors.Is(err, asset.ErrMissing):
		return reply.Refuse(http.StatusNotFound, msg.New("file.missing", msg.Args{}))
	case errors.Is(err, asset.ErrNoViewingCopy):
		return reply.Refuse(http.StatusNotFound, msg.New("file.viewing.none", msg.Args{}))
	case errors.Is(err, asset.ErrTooManyPixels):
		return reply.Refuse(http.StatusRequestEntityTooLarge, msg.New("file.preview.too-large", msg.Args{Count: asset.MaxMegapixels}))
	case errors.Is(err, asset.ErrUndecodable), errors.Is(err, asset.ErrNoTile):
		return reply.Refuse(http.StatusNotFound, msg.New("file.preview.none", msg.Args{}))
	}
	return err
}
