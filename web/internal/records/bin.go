package records

import (
	"net/http"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/search"
	"claru/internal/ui"
	"claru/views"
	"claru/web/internal/paging"
	"claru/web/internal/posted"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) listBin(c echo.Context) error {
	seenAt := h.Records.Now()
	binned, pages, err := paging.Load(c, route.Bin.Path(), h.Records.Bin)
	if err != nil {
		return err
	}
	list := views.List{Lines: present.Lines(binned, search.Query{}), Paging: pages}
	return reply.Page(c, http.StatusOK, views.Bin(views.BinPage{List: list, SeenAt: seenAt}))
}

func (h *Handler) binRecord(c echo.Context) error { return h.moveRecord(c, true, "bin.moved") }

func (h *Handler) unbinRecord(c echo.Context) error { return h.moveRecord(c, false, "bin.returned") }

// moveRecord ends on the record's page, which offers to move it back.
func (h *Handler) moveRecord(c echo.Context, binned bool, noticeID string) error {
	record := visit.ID(c)
	if err := h.Writer.SetBinned(c.Request().Context(), record, binned, visit.Viewer(c).Name, posted.Consent(c)); err != nil {
		return h.askOrFail(c, err, msg.New("bin.return", msg.Args{}), nil)
	}
	reply.Notify(c, ui.Notice{Message: msg.New(noticeID, msg.Args{Number: record})})
	return reply.Redirect(c, route.Record.Path(record))
}

// emptyBin spares whatever was put into the bin after the administrator looked.
func (h *Handler) emptyBin(c echo.Context) error {
	seenAt, err := strconv.ParseInt(c.Request().PostForm.Get("seen"), 10, 64)
	if err != nil {
		return reply.Refuse(http.StatusBadRequest, err)
	}
	count, err := h.Writer.EmptyBin(c.Request().Context(), time.UnixMilli(seenAt))
	if err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("bin.emptied", msg.Args{Count: count})})
	return reply.Redirect(c, route.Bin.Path())
}
