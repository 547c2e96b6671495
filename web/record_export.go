package web

import (
	"mime"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/views"
	"claru/views/ui"
)

func exportPath(number int64, f format.Format) string {
	return ui.RecordPath(number, "/export/"+f.Name)
}

// exportRecord sends the file. If its recipient would refuse it, the answer says why, unless ?force=1.
func (s *server) exportRecord(c echo.Context) error {
	saved, err := s.recordOf(c)
	if err != nil {
		return err
	}
	f, known := format.Lookup(c.Param("format"))
	if !known {
		return refuse(http.StatusNotFound, msg.New("record.no-format", msg.Args{Text: dc.Excerpt(c.Param("format"), 60)}))
	}
	export := s.catalog.Engine().Export(saved.Record, f)
	if refusals := export.Refusals(localeOf(c)); len(refusals) > 0 && c.QueryParam("force") != "1" {
		return s.render(c, http.StatusUnprocessableEntity, views.RecordRefused(views.Refusal{
			Number: saved.Record.Number, Target: export.Target, Reasons: refusals,
			ForcePath: exportPath(saved.Record.Number, f) + "?force=1",
		}))
	}
	header := c.Response().Header()
	header.Set(echo.HeaderContentType, f.MediaType+"; charset=utf-8")
	header.Set(echo.HeaderContentDisposition, mime.FormatMediaType("attachment", map[string]string{"filename": export.FileName()}))
	header.Set(echo.HeaderCacheControl, "private, no-cache")
	return export.Write(c.Response())
}
