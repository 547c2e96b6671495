package files

import (
	"bytes"
	"context"
	"io"
	"net/http"
	"os"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/asset"
)

// SendPreview answers with the preview of the file whose checksum is in the address.
func (h *Sender) SendPreview(c echo.Context) error { return sendCopy(c, h.Files.Preview) }

func (h *Sender) sendThumbnail(c echo.Context) error { return sendCopy(c, h.Files.Thumbnail) }

func (h *Sender) sendFullSize(c echo.Context) error { return sendCopy(c, h.Files.FullSize) }

func sendCopy(c echo.Context, open func(ctx context.Context, checksum string) (*os.File, error)) error {
	file, err := open(c.Request().Context(), c.Param("checksum"))
	if err != nil {
		return explainFile(err)
	}
	defer file.Close()
	sendJPEG(c, file)
	return nil
}

func (h *Sender) sendPyramid(c echo.Context) error {
	pyramid, err := h.Files.Pyramid(c.Request().Context(), c.Param("checksum"))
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
	data, err := h.Files.Tile(c.Request().Context(), c.Param("checksum"), tile)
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
