package web

import (
	"errors"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/msg"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
)

func (s *server) publishRecord(c echo.Context) error {
	record := number(c.Param("id"))
	notice := ui.Notice{Message: msg.New("publish.done", msg.Args{Number: record})}
	err := s.catalog.Publish(c.Request().Context(), record, viewerOf(c).Name)
	if obstacle, refused := errors.AsType[msg.Message](err); refused {
		reason := localeOf(c).Format(obstacle.ID, obstacle.Args)
		notice = ui.Notice{Message: msg.New("publish.refused", msg.Args{Number: record, Detail: reason}), Warning: true}
	} else if err != nil {
		return err
	}
	s.notify(c, notice)
	return s.redirect(c, ui.RecordPath(record, ""))
}

func (s *server) withdrawRecord(c echo.Context) error {
	record := number(c.Param("id"))
	if err := s.catalog.Withdraw(c.Request().Context(), record, viewerOf(c).Name); err != nil {
		return err
	}
	s.notify(c, ui.Notice{Message: msg.New("publish.withdrawn", msg.Args{Number: record})})
	return s.redirect(c, ui.RecordPath(record, ""))
}

func (s *server) publicityOf(c echo.Context, saved store.Saved) views.Publicity {
	standing, now := s.catalog.Engine().StandingOf(saved), s.catalog.Store.Now()
	publicity := views.Publicity{Showing: standing.InPublic(now), Address: s.siteAddress(c) + catalog.PublicPath(saved.Record.Number)}
	publicity.Obstacle, _ = localeOf(c).Explain(standing.Obstacle)
	if standing.Opens.After(now) {
		publicity.Opens = standing.Opens
	}
	return publicity
}
