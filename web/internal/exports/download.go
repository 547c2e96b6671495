package exports

import (
	"errors"
	"io"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/exporter"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// downloadExport leaves out the records that their recipient would refuse, unless ?force=1.
func (h *Handler) downloadExport(c echo.Context) error {
	chosen, err := h.selectionOf(c)
	if err != nil {
		return err
	}
	if len(chosen.numbers) == 0 {
		return reply.Refuse(http.StatusNotFound, msg.New("exporting.none", msg.Args{}))
	}
	ctx, f := c.Request().Context(), chosen.bundle.Format
	name, contentType := "records-"+time.Now().Format(time.DateOnly), f.ContentType()
	if !f.Lossless || f.Packing == format.Batch {
		name += "-" + f.Name
	}
	if chosen.bundle.Zip {
		name, contentType = name+".zip", format.ZipType
	} else {
		name += f.Extension
	}
	err = reply.Stream(c, name, contentType, reply.WhileCurrent, func(w io.Writer) error {
		return chosen.bundle.Write(ctx, w, h.Exporter.Outgoing(ctx, chosen.numbers, visit.SiteAddress(c), f))
	})
	if errors.Is(err, exporter.ErrAllRefused) {
		return h.showReview(c, http.StatusUnprocessableEntity, chosen)
	}
	return err
}
