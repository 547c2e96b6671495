package public

import (
	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/publicity"
	"claru/internal/route"
	"claru/web/internal/visit"
)

func (h *Handler) sendPublicFile(c echo.Context) error {
	file, err := h.publicFileOf(c, visit.ID(c), c.Param("checksum"))
	if err != nil {
		return err
	}
	return h.send(c, file, c.QueryParams().Has("download"))
}

func (h *Handler) sendPublicDocument(c echo.Context) error {
	number, checksum := route.PublicDocument.Split(c.Param("document"))
	file, err := h.publicFileOf(c, visit.Number(number), checksum)
	if err != nil {
		return err
	}
	return h.send(c, file, false)
}

// send is the only way by which a stranger gets a file's own bytes.
func (h *Handler) send(c echo.Context, file dc.File, download bool) error {
	if file.ViewingOnly {
		return h.Sender.SendViewingCopy(c, file, download)
	}
	return h.Sender.Send(c, file, download)
}

// publicFileOf returns one of a record's public files. A name in the query only chooses between files of the same bytes.
func (h *Handler) publicFileOf(c echo.Context, number int64, checksum string) (found dc.File, err error) {
	saved, err := h.publicRecordOf(c, number)
	if err != nil {
		return found, err
	}
	for _, file := range publicity.Record(h.Setup.Engine(), saved.Record).Files {
		if file.SHA256 == checksum && (found.SHA256 == "" || file.Name == c.QueryParam("name")) {
			found = file
		}
	}
	if found.SHA256 == "" {
		err = echo.ErrNotFound
	}
	return found, err
}
