package deposits

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/deposit"
	"claru/internal/format"
	"claru/internal/route"
	"claru/store"
	view "claru/views/deposits"
	"claru/web/internal/paging"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) depositOf(c echo.Context) (store.Deposit, error) {
	return h.Deposits.ByID(c.Request().Context(), visit.ID(c))
}

func viewOf(d store.Deposit) view.Deposit {
	return view.Deposit{ID: d.ID, Made: d.Made, Author: d.Author, Struck: d.Struck, StruckBy: d.StruckBy, Added: d.Added, Corrected: d.Corrected}
}

func (h *Handler) showDeposit(c echo.Context, made store.Deposit) error {
	ctx := c.Request().Context()
	collection, err := h.Collections.ByID(ctx, made.Collection)
	if err != nil && !errors.Is(err, store.ErrNotFound) { // a deposit outlasts its collection
		return err
	}
	page := view.DepositPage{
		Deposit: viewOf(made), CollectionID: collection.ID, Collection: collection.Name, Steps: deposit.Steps(made),
		Paging: paging.Of(c, route.Deposit.Path(made.ID), paging.RecordsPerPage, made.Added+made.Corrected),
	}
	records, err := h.Deposits.Records(ctx, made.ID, page.Paging.Offset(), page.Paging.Size)
	if err != nil {
		return err
	}
	for _, sent := range records {
		page.Records = append(page.Records, view.SentRecord{Number: sent.Record, Title: sent.Title, Correction: sent.Correction})
	}
	return reply.Page(c, http.StatusOK, view.Show(page))
}

func (h *Handler) downloadDeposit(c echo.Context, made store.Deposit) error {
	name := fmt.Sprintf("deposit-%d-%s.zip", made.ID, made.Made.Format(time.DateOnly))
	return reply.Stream(c, name, format.ZipType, reply.WhileCurrent, func(w io.Writer) error {
		return h.Deposits.Write(c.Request().Context(), w, made)
	})
}

func (h *Handler) strikeDeposit(c echo.Context, made store.Deposit) error {
	err := h.Deposits.Strike(c.Request().Context(), made.ID, visit.User(c).Name)
	if errors.Is(err, deposit.ErrBuiltOn) {
		return reply.Refuse(http.StatusConflict, err)
	}
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Deposit.Path(made.ID))
}
