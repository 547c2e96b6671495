package web

import (
	"net/http"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/search"
	"claru/internal/ui"
	"claru/store"
	"claru/views"
)

func (s *server) listBin(c echo.Context) error {
	seenAt := s.catalog.Store.Now()
	var page []store.Listed
	paging, err := turnToPage(c, "/bin", func(offset int) (total int, err error) {
		page, total, err = s.catalog.Store.List(c.Request().Context(), store.Listing{Binned: true, Offset: offset, Limit: recordsPerPage})
		return total, err
	})
	if err != nil {
		return err
	}
	list := views.List{Lines: listLines(page, search.Query{}), Paging: paging}
	return s.render(c, http.StatusOK, views.Bin(views.BinPage{List: list, SeenAt: seenAt}))
}

func (s *server) binRecord(c echo.Context) error { return s.moveRecord(c, true, "bin.moved") }

func (s *server) unbinRecord(c echo.Context) error { return s.moveRecord(c, false, "bin.returned") }

// moveRecord ends on the record's page, which offers to move it back.
func (s *server) moveRecord(c echo.Context, binned bool, noticeID string) error {
	record := number(c.Param("id"))
	if err := s.catalog.SetBinned(c.Request().Context(), record, binned, viewerOf(c).Name); err != nil {
		return err
	}
	s.notify(c, ui.Notice{Message: msg.New(noticeID, msg.Args{Number: record})})
	return s.redirect(c, ui.RecordPath(record, ""))
}

// emptyBin spares whatever was put into the bin after the administrator looked.
func (s *server) emptyBin(c echo.Context) error {
	seenAt, err := strconv.ParseInt(c.Request().PostForm.Get("seen"), 10, 64)
	if err != nil {
		return refuse(http.StatusBadRequest, err)
	}
	count, err := s.catalog.Store.EmptyBin(c.Request().Context(), time.UnixMilli(seenAt))
	if err != nil {
		return err
	}
	s.notify(c, ui.Notice{Message: msg.New("bin.emptied", msg.Args{Count: count})})
	return s.redirect(c, "/bin")
}
