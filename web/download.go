package web

import (
	"io"
	"mime"
	"net/http"

	"github.com/labstack/echo/v4"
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
