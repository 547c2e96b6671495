package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/store"
	"claru/views"
	"claru/views/ui"
)

const recordsPerPage = 25

func (s *server) listRecords(c echo.Context) error {
	list, err := s.pageOfRecords(c, "/records", false)
	if err != nil {
		return err
	}
	drafts, err := s.catalog.Store.Drafts(c.Request().Context(), viewerOf(c).ID)
	if err != nil {
		return err
	}
	return s.render(c, http.StatusOK, views.RecordList(list, s.catalog.Engine().Profiles, draftOffers(drafts, "")))
}

// pageOfRecords gives the last page for one past the end, as after the last record on it was deleted.
func (s *server) pageOfRecords(c echo.Context, path string, binned bool) (views.List, error) {
	paging := pagingOf(c, path, recordsPerPage)
	for {
		listing := store.Listing{Binned: binned, Offset: paging.Offset(), Limit: paging.Size}
		page, total, err := s.catalog.Store.List(c.Request().Context(), listing)
		if paging.Total = total; err != nil || paging.Page <= paging.Pages() {
			return views.List{Lines: listLines(page), Paging: paging}, err
		}
		paging.Page = paging.Pages()
	}
}

func pagingOf(c echo.Context, path string, size int) ui.Paging {
	return ui.Paging{Path: path, Page: max(1, int(number(c.QueryParam("page")))), Size: size}
}

func listLines(page []store.Listed) []views.Line {
	lines := make([]views.Line, len(page))
	for i, r := range page {
		lines[i] = views.Line{
			Number: r.Number, Title: r.Title, TitleLang: r.TitleLang, Creator: r.Creator, Date: r.Date,
			Needed: r.Needed, Checks: r.Checks, Modified: r.Modified,
		}
	}
	return lines
}
