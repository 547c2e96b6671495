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
// With ?explain=1 it first shows what the file would generalise or leave out, if anything.
func (s *server) exportRecord(c echo.Context) error {
	saved, err := s.recordOf(c)
	if err != nil {
		return err
	}
	f, known := format.Lookup(c.Param("format"))
	if !known {
		return refuse(http.StatusNotFound, msg.New("record.no-format", msg.Args{Text: dc.Excerpt(c.Param("format"), 60)}))
	}
	engine := s.catalog.Engine()
	export := engine.Export(engine.Supplied(saved, s.siteAddress(c), f), f)
	refusals := export.Refusals(localeOf(c))
	if c.QueryParam("force") != "1" && (len(refusals) > 0 || c.QueryParam("explain") == "1" && export.Surprises()) {
		status := http.StatusOK
		if len(refusals) > 0 {
			status = http.StatusUnprocessableEntity
		}
		return s.render(c, status, views.RecordCrosswalk(views.Download{
			Number: saved.Record.Number, Format: f.Name, Path: exportPath(saved.Record.Number, f) + "?force=1",
			Crosswalk: ui.Crosswalk{Crosswalk: export.Crosswalk, From: engine.ProfileOf(saved.Record), To: export.Target, Missing: refusals},
		}))
	}
	header := c.Response().Header()
	header.Set(echo.HeaderContentType, f.MediaType+"; charset=utf-8")
	header.Set(echo.HeaderContentDisposition, mime.FormatMediaType("attachment", map[string]string{"filename": export.FileName()}))
	header.Set(echo.HeaderCacheControl, "private, no-cache")
	return export.Write(c.Response())
}
