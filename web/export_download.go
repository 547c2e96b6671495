package web

import (
	"errors"
	"io"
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
	err = s.stream(c, name, contentType, whileCurrent, func(w io.Writer) error {
		return chosen.bundle.Write(ctx, w, s.catalog.Outgoing(ctx, chosen.numbers, s.siteAddress(c), f))
	})
	if errors.Is(err, catalog.ErrAllRefused) {
		return s.showReview(c, http.StatusUnprocessableEntity, chosen)
	}
	return err
}
