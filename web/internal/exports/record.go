package exports

import (
	"io"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/exporter"
	"claru/internal/format"
	"claru/internal/revision"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// exportRecord sends the file. If its recipient would refuse it, the answer says why, unless ?force=1.
// With ?explain=1 it first shows what the file would generalise or leave out, if anything.
func (h *Handler) exportRecord(c echo.Context) error {
	saved, err := h.Records.Record(c.Request().Context(), visit.ID(c))
	if err != nil {
		return err
	}
	f, err := formatOf(c)
	if err != nil {
		return err
	}
	bundle := h.bundleOf(c, f)
	e := bundle.Engine
	record := exporter.Outgoing(e, saved, visit.SiteAddress(c), f)
	if record.Unapproved {
		return reply.Refuse(http.StatusConflict, revision.ErrUnapproved)
	}
	export := e.Export(record.Record, f)
	refusals := export.Refusals(visit.Locale(c))
	if !bundle.Force && (len(refusals) > 0 || c.QueryParam("explain") == "1" && export.Surprises()) {
		status := http.StatusOK
		if len(refusals) > 0 {
			status = http.StatusUnprocessableEntity
		}
		return reply.Page(c, status, views.RecordCrosswalk(views.CrosswalkPage{
			Number: saved.Record.Number, Format: f.Name, Path: route.ExportRecord.Path(saved.Record.Number, f.Name) + "?force=1",
			Crosswalk: ui.Crosswalk{Crosswalk: export.Crosswalk, From: e.ProfileOf(saved.Record), To: export.Target, Missing: refusals},
		}))
	}
	return reply.Stream(c, exporter.FileName(saved.Record.Number, f), f.ContentType(), reply.WhileCurrent, func(w io.Writer) error {
		if f.Packing == format.Unpacked {
			return export.Write(w)
		}
		return bundle.Write(c.Request().Context(), w, func(yield func(exporter.Sourced, error) bool) { yield(record, nil) })
	})
}
