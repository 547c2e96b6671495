package reply

import (
	"io"
	"mime"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/web/internal/visit"
)

// Stream sends a file as it is made. A failure before the first byte is returned, to be shown as a page.
// One after it breaks the connection, or the browser would keep what it has as if it were the whole file.
func Stream(c echo.Context, name, contentType, caching string, fill func(io.Writer) error) error {
	response := c.Response()
	header := response.Header()
	header.Set(echo.HeaderContentType, contentType)
	NameFile(header, "attachment", name)
	header.Set(echo.HeaderCacheControl, caching)
	if c.Request().Method == http.MethodHead {
		return c.NoContent(http.StatusOK)
	}
	err := fill(response)
	if err == nil {
		return nil
	}
	if response.Committed {
		visit.LogFailure(c, "sending a download", err)
		panic(http.ErrAbortHandler)
	}
	header.Del(echo.HeaderContentType)
	header.Del(echo.HeaderContentDisposition)
	return err
}

// NameFile tells the browser what to call an answer. The name may hold any text.
func NameFile(header http.Header, disposition, name string) {
	header.Set(echo.HeaderContentDisposition, mime.FormatMediaType(disposition, map[string]string{"filename": name}))
}

// TextFile is for a file that is small enough to be made in memory.
func TextFile(c echo.Context, name, mediaType string, file []byte) error {
	header := c.Response().Header()
	NameFile(header, "attachment", name)
	header.Set(echo.HeaderCacheControl, WhileCurrent)
	return c.Blob(http.StatusOK, mediaType+"; charset=utf-8", file)
}
