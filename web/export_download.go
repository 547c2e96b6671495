package web

import (
	"errors"
	"io"
	"mime"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/format"
	"claru/internal/msg"
)

// downloadExport leaves out the records that their recipient would refuse, unless ?force=1.
func (s *server) downloadExport(c echo.Context) error {
	chosen, err := s.selectionOf(c)
	if err != nil {
		return err
	}
	if len(chosen.numbers) == 0 {
		return refuse(http.StatusNotFound, msg.New("exporting.none", msg.Args{}))
	}
	ctx, f := c.Request().Context(), chosen.bundle.Format
	name, contentType := "records-"+time.Now().Format(time.DateOnly), f.ContentType()
	if !f.Lossless {
		name += "-" + f.Name
	}
	if chosen.bundle.Zip {
		name, contentType = name+".zip", format.ZipType
	} else {
		name += f.Extension
	}
	err = s.stream(c, name, contentType, func(w io.Writer) error {
		return chosen.bundle.Write(ctx, w, s.catalog.Outgoing(ctx, chosen.numbers, s.siteAddress(c), f))
	})
	if errors.Is(err, catalog.ErrAllRefused) {
		return s.showReview(c, http.StatusUnprocessableEntity, chosen)
	}
	return err
}

// stream sends a file as it is made. A failure before the first byte is returned, to be shown as a page.
// One after it breaks the connection, or the browser would keep what it has as if it were the whole file.
func (s *server) stream(c echo.Context, name, contentType string, fill func(io.Writer) error) error {
	response := c.Response()
	header := response.Header()
	header.Set(echo.HeaderContentType, contentType)
	header.Set(echo.HeaderContentDisposition, mime.FormatMediaType("attachment", map[string]string{"filename": name}))
	header.Set(echo.HeaderCacheControl, "private, no-cache")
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
