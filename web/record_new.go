package web

import (
	"cmp"
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/views/ui"
)

// newRecord opens an empty form, or with ?from=NUMBER one that holds a copy of a record.
func (s *server) newRecord(c echo.Context) error {
	engine := s.catalog.Engine()
	record := dc.Record{Profile: cmp.Or(c.QueryParam("profile"), engine.DefaultProfile().ID)}
	if _, known := engine.Profiles.Lookup(record.Profile); !known {
		return refuse(http.StatusNotFound, msg.New("record.no-profile", msg.Args{Text: dc.Excerpt(record.Profile, 60)}))
	}
	var notices []ui.Notice
	if from := c.QueryParam("from"); from != "" {
		original, err := s.catalog.Store.Record(c.Request().Context(), number(from))
		if err != nil {
			return err
		}
		record = engine.ProfileOf(original.Record).WithoutSupplied(original.Record)
		notices = append(notices, ui.Notice{Message: msg.New("record.copied", msg.Args{Number: record.Number})})
		record.Number, record.Files = 0, nil // a copy describes another object
	}
	f := s.openForm(record, 0)
	f.FocusFirstRow()
	return s.showForm(c, http.StatusOK, s.viewOf(c, f), notices...)
}
