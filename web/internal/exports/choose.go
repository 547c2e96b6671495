package exports

import (
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/exporter"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/search"
	"claru/views"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) chooseExport(c echo.Context) error {
	request := search.ReadRequest(c.QueryParams())
	_, total, err := h.Finder.Matching(request).Page(c.Request().Context(), 0, 0)
	if err != nil {
		return err
	}
	e := h.Setup.Engine()
	page := views.ExportChoicePage{Request: request, Total: total}
	for _, f := range e.Downloads(e.DefaultProfile()) {
		_, owned := e.Profiles.Owner(f.Member().Name, false)
		switch {
		case f.Lossless:
			page.Whole = append(page.Whole, f)
		case owned:
			page.Standards = append(page.Standards, f)
		default:
			page.General = append(page.General, f)
		}
	}
	return reply.Page(c, http.StatusOK, views.ExportChoice(page))
}

// selection is the records and the format that an address asks for.
type selection struct {
	request search.Request
	numbers []int64
	bundle  exporter.Bundle
}

func (h *Handler) selectionOf(c echo.Context) (selection, error) {
	f, err := formatOf(c)
	if err != nil {
		return selection{}, err
	}
	request := search.ReadRequest(c.QueryParams())
	numbers, err := h.Finder.Matching(request).All(c.Request().Context())
	if request.Sort == "" {
		slices.Sort(numbers)
	}
	bundle := h.bundleOf(c, f)
	bundle.Zip = !f.ManyRecords
	return selection{request, numbers, bundle}, err
}

func (h *Handler) bundleOf(c echo.Context, f format.Format) exporter.Bundle {
	return exporter.Bundle{
		Engine: h.Setup.Engine(), Locale: visit.Locale(c), Headings: visit.Locale(c).Lang(), Format: f,
		Force: c.QueryParam("force") == "1", Attached: h.Files,
		Catalogue: h.Exporter, Site: visit.SiteAddress(c), Thumbnails: exporter.Thumbnails(c.QueryParam("thumbnails")),
	}
}

func formatOf(c echo.Context) (format.Format, error) {
	f, known := format.Lookup(c.Param("format"))
	if !known {
		return f, reply.Refuse(http.StatusNotFound, msg.New("record.no-format", msg.Args{Text: dc.Excerpt(c.Param("format"), 60)}))
	}
	return f, nil
}
