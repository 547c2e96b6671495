package files

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"net/http"
	"os"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/asset"
	"claru/web/internal/visit"
)

// SendPreview answers with the preview of the file whose checksum is in the address.
func (h *Sender) SendPreview(c echo.Context) error { return sendCopy(c, h.pageOf(c).Preview) }

func (h *Sender) sendThumbnail(c echo.Context) error {
	return sendCopy(c, func(ctx context.Context) (*os.File, error) { return h.Files.Thumbnail(ctx, c.Param("checksum")) })
}

func (h *Sender) sendFullSize(c echo.Context) error { return sendCopy(c, h.pageOf(c).FullSize) }

// pageOf returns the page that the address names, which is the first unless it says otherwise.
func (h *Sender) pageOf(c echo.Context) asset.Page {
	return h.Files.Page(c.Param("checksum"), int(visit.Number(cmp.Or(c.QueryParam("page"), "1"))))
}

func sendCopy(c echo.Context, open func(context.Context) (*os.File, error)) error {
	file, err := open(c.Request().Context())
	if err != nil {
		return explainFile(err)
	}
	defer file.Close()
	sendJPEG(c, file)
	return nil
}

func (h *Sender) sendPyramid(c echo.Context) error {
	pyramid, err := h.pageOf(c).Pyramid(c.Request().Context())
	if err != nil {
		return explainFile(err)
	}
	return c.JSON(http.StatusOK, pyramid)
}

func (h *Sender) sendTile(c echo.Context) error {
	var tile asset.Tile
	err := echo.QueryParamsBinder(c).MustInt("level", &tile.Level).MustInt("column", &tile.Column).MustInt("row", &tile.Row).BindError()
	if err != nil {
		return explainFile(asset.ErrNoTile)
	}
	data, err := h.pageOf(c).Tile(c.Request().Context(), tile)
	if err != nil {
		return explainFile(err)
	}
	sendJPEG(c, bytes.NewReader(data))
	return nil
}

func sendJPEG(c echo.Context, content io.ReadSeeker) {
	c.Response().Header().Set(echo.HeaderContentSecurityPolicy, openedFilePolicy)
	describeStored(c.Response().Header(), "image/jpeg", c.Param("checksum"))
	http.ServeContent(c.Response(), c.Request(), "", time.Time{}, content)
}
