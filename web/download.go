package web

import (
	"io"
	"mime"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/format"
)

// How long a browser may keep a download.
const (
	whileCurrent = "private, no-cache"
	neverKept    = "no-store"
)

// stream sends a file as it is made. A failure before the first byte is returned, to be shown as a page.
// One after it breaks the connection, or the browser would keep what it has as if it were the whole file.
func (s *server) stream(c echo.Context, name, contentType, caching string, fill func(io.Writer) error) error {
	response := c.Response()
	header := response.Header()
	header.Set(echo.HeaderContentType, contentType)
	nameFile(header, "attachment", name)
	header.Set(echo.HeaderCacheControl, caching)
	if c.Request().Method == http.MethodHead {
		return c.NoContent(http.StatusOK)
	}
	err := fill(response)
	if err == nil {
		return nil
	}
	if response.Committed {
		s.logFailure(c, err)
		panic(http.ErrAbortHandler)
	}
	header.Del(echo.HeaderContentType)
	header.Del(echo.HeaderContentDisposition)
	return err
}

// nameFile tells the browser what to call an answer. The name may hold any text.
func nameFile(header http.Header, disposition, name string) {
	header.Set(echo.HeaderContentDisposition, mime.FormatMediaType(disposition, map[string]string{"filename": name}))
}

// sendsBytesAsStored marks the answers that are not compressed: that would break ranges, and gain little.
func sendsBytesAsStored(c echo.Context) bool {
	switch route := c.Path(); route {
	case "/records/:id/export/:format":
		f, _ := format.Lookup(c.Param("format"))
		return f.Compressed()
	case "/export/:format":
		f, _ := format.Lookup(c.Param("format"))
		return f.Compressed() || !f.ManyRecords // which come in a zip
	case "/profiles/:id/workbook":
		return true
	default:
		return strings.HasPrefix(route, "/files/:checksum") || strings.HasPrefix(route, "/settings/backups/")
	}
}

// sendTextFile is for a file that is small enough to be made in memory.
func sendTextFile(c echo.Context, name, mediaType string, file []byte) error {
	header := c.Response().Header()
	nameFile(header, "attachment", name)
	header.Set(echo.HeaderCacheControl, whileCurrent)
	return c.Blob(http.StatusOK, mediaType+"; charset=utf-8", file)
}
