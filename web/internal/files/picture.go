package files

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"net/http"
	"os"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/asset"
	"claru/internal/route"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// A PageHandler answers with something derived from a page. Its caller has decided that the visitor may see the page.
type PageHandler func(echo.Context, asset.Page) error

// PageOf returns the page that the address names, which is the first unless it says otherwise.
func (h *Sender) PageOf(c echo.Context) asset.Page {
	return h.Files.Page(c.Param("checksum"), int(visit.Number(cmp.Or(c.Param("page"), c.QueryParam("page"), "1"))))
}

func (h *Sender) anyPage(send PageHandler) echo.HandlerFunc {
	return func(c echo.Context) error { return send(c, h.PageOf(c)) }
}

// SendPreview answers with a page's preview.
func SendPreview(c echo.Context, page asset.Page) error { return sendCopy(c, page.Preview) }

// SendCard answers with a page's picture for a gallery.
func SendCard(c echo.Context, page asset.Page) error { return sendCopy(c, page.Card) }

// SendFullSize answers with a copy that has all of a page's pixels.
func SendFullSize(c echo.Context, page asset.Page) error { return sendCopy(c, page.FullSize) }

func (h *Sender) sendThumbnail(c echo.Context) error {
	return sendCopy(c, func(ctx context.Context) (*os.File, error) { return h.Files.Thumbnail(ctx, c.Param("checksum")) })
}

func sendCopy(c echo.Context, open func(context.Context) (*os.File, error)) error {
	file, err := open(c.Request().Context())
	if err != nil {
		return ExplainPicture(c, err)
	}
	defer file.Close()
	sendJPEG(c, file)
	return nil
}

// SendPyramid describes a page's tiles, once they are cut.
func SendPyramid(c echo.Context, page asset.Page) error {
	pyramid, err := page.Pyramid(c.Request().Context())
	if err != nil {
		return ExplainPicture(c, err)
	}
	shareIfPublic(c)
	return c.JSON(http.StatusOK, pyramid)
}

// SendTile answers with the tile that the query names.
func SendTile(c echo.Context, page asset.Page) error {
	var tile asset.Tile
	err := echo.QueryParamsBinder(c).MustInt("level", &tile.Level).MustInt("column", &tile.Column).MustInt("row", &tile.Row).BindError()
	if err != nil {
		return explainFile(asset.ErrNoTile)
	}
	return SendTileAt(c, page, tile)
}

// SendTileAt answers with one of a page's tiles.
func SendTileAt(c echo.Context, page asset.Page, tile asset.Tile) error {
	data, err := page.Tile(c.Request().Context(), tile)
	if err != nil {
		return ExplainPicture(c, err)
	}
	sendJPEG(c, bytes.NewReader(data))
	return nil
}

func sendJPEG(c echo.Context, content io.ReadSeeker) {
	c.Response().Header().Set(echo.HeaderContentSecurityPolicy, openedFilePolicy)
	describeStored(c.Response().Header(), "image/jpeg", c.Param("checksum"))
	shareIfPublic(c)
	http.ServeContent(c.Response(), c.Request(), "", time.Time{}, content)
}

// shareIfPublic lets any cache keep a public picture. It must ask each time, so that a withdrawal holds at once.
func shareIfPublic(c echo.Context) {
	if visit.Route(c).Access == route.Public {
		c.Response().Header().Set(echo.HeaderCacheControl, reply.SharedWhileCurrent)
	}
}

// ExplainPicture returns the answer for a page that has no picture.
func ExplainPicture(c echo.Context, err error) error {
	if errors.Is(err, asset.ErrBusy) {
		c.Response().Header().Set(echo.HeaderRetryAfter, "30")
		return echo.ErrServiceUnavailable
	}
	return explainFile(err)
}
