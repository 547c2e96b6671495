package web

import (
	"cmp"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/store"
	"claru/views"
)

func (s *server) showPublicRecord(c echo.Context) error {
	p, err := s.publicationOf(c)
	if err != nil {
		return err
	}
	settings, err := s.catalog.Publishing(c.Request().Context())
	if err != nil {
		return err
	}
	engine, site := s.catalog.Engine(), s.siteAddress(c)
	page := views.PublicRecordPage{
		Record: dc.Record{Number: p.Number}, Catalogue: s.publicName(localeOf(c), settings),
		Site: site, Address: site + catalog.PublicPath(p.Number),
	}
	if p.Withdrawn {
		return s.renderWith(c, http.StatusGone, views.PublicWithdrawal(page), nil)
	}
	html, _ := format.Lookup("html")
	var tags strings.Builder
	if err := engine.PublicExport(p.Saved, site, html).Write(&tags); err != nil {
		return err
	}
	page.Record, page.Profile, page.DublinCore = engine.PublicRecord(p.Saved), engine.ProfileOf(p.Saved.Record), tags.String()
	return s.renderWith(c, http.StatusOK, views.PublicRecordShow(page), nil)
}

// publicRecordOf returns the record that the address names, if it is in public.
func (s *server) publicRecordOf(c echo.Context) (store.Saved, error) {
	p, err := s.publicationOf(c)
	if err == nil && p.Withdrawn {
		err = refuse(http.StatusGone, msg.New("public.withdrawn.text", msg.Args{}))
	}
	return p.Saved, err
}

func (s *server) publicationOf(c echo.Context) (store.Publication, error) {
	return s.catalog.Publication(c.Request().Context(), number(c.Param("id")), s.catalog.Store.Now())
}

// publicPageFor returns where a stranger goes who opens a record's own page, which some profiles give as its address.
func (s *server) publicPageFor(c echo.Context) (path string, found bool) {
	if c.Path() != "/records/:id" {
		return "", false
	}
	p, err := s.publicationOf(c)
	return catalog.PublicPath(p.Number), err == nil
}

// publicName returns what the catalogue is called in public.
func (s *server) publicName(l *msg.Locale, settings catalog.Publishing) string {
	return cmp.Or(settings.Name, s.catalog.Engine().Settings.Name, l.Text("public.unnamed"))
}
