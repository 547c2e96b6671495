package web

import (
	"io"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/format"
	"claru/internal/ui"
	"claru/views"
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
	f, err := formatOf(c)
	if err != nil {
		return err
	}
	bundle := s.bundleOf(c, f)
	engine := bundle.Engine
	record := engine.Outgoing(saved, s.siteAddress(c), f)
	export := engine.Export(record.Record, f)
	refusals := export.Refusals(localeOf(c))
	if !bundle.Force && (len(refusals) > 0 || c.QueryParam("explain") == "1" && export.Surprises()) {
		status := http.StatusOK
		if len(refusals) > 0 {
			status = http.StatusUnprocessableEntity
		}
		return s.render(c, status, views.RecordCrosswalk(views.CrosswalkPage{
			Number: saved.Record.Number, Format: f.Name, Path: exportPath(saved.Record.Number, f) + "?force=1",
			Crosswalk: ui.Crosswalk{Crosswalk: export.Crosswalk, From: engine.ProfileOf(saved.Record), To: export.Target, Missing: refusals},
		}))
	}
	return s.stream(c, catalog.FileName(saved.Record.Number, f), f.ContentType(), whileCurrent, func(w io.Writer) error {
		if f.Packing == format.Unpacked {
			return export.Write(w)
		}
		return bundle.Write(c.Request().Context(), w, func(yield func(catalog.Sourced, error) bool) { yield(record, nil) })
	})
}
