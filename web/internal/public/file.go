package public

import (
	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/publicity"
)

func (h *Handler) sendPublicFile(c echo.Context) error {
	file, err := h.publicFileOf(c)
	if err != nil {
		return err
	}
	return h.Sender.Send(c, file, c.QueryParams().Has("download"))
}

func (h *Handler) sendPublicPreview(c echo.Context) error {
	if _, err := h.publicFileOf(c); err != nil {
		return err
	}
	// Aggregators show the picture in their own pages.
	c.Response().Header().Set("Cross-Origin-Resource-Policy", "cross-origin")
	return h.Sender.SendPreview(c)
}

// publicFileOf returns the public file that the address names. The name only chooses between files of the same bytes.
func (h *Handler) publicFileOf(c echo.Context) (found dc.File, err error) {
	saved, err := h.publicRecordOf(c)
	if err != nil {
		return found, err
	}
	for _, file := range publicity.Record(h.Setup.Engine(), saved.Record).Files {
		if file.SHA256 == c.Param("checksum") && (found.SHA256 == "" || file.Name == c.QueryParam("name")) {
			found = file
		}
	}
	if found.SHA256 == "" {
		err = echo.ErrNotFound
	}
	return found, err
}
