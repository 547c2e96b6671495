package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/views"
)

func (s *server) showRecord(c echo.Context) error {
	saved, err := s.recordOf(c)
	if err != nil {
		return err
	}
	drafts, err := s.catalog.Store.DraftsOf(c.Request().Context(), viewerOf(c).ID, saved.Record.Number)
	if err != nil {
		return err
	}
	engine := s.catalog.Engine()
	p := engine.ProfileOf(saved.Record)
	return s.render(c, http.StatusOK, views.RecordShow(views.RecordPage{
		Record: saved.Record, Profile: p, Advice: engine.Advise(localeOf(c), saved.Record), Downloads: engine.Downloads(p),
		Created: saved.Created, Modified: saved.Modified, Author: saved.Author, Binned: saved.Binned, Publicity: s.publicityOf(c, saved),
		Drafts: draftOffers(drafts, ""),
	}))
}
