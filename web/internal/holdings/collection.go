package holdings

import (
	"cmp"
	"crypto/rand"
	"errors"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"claru/internal/route"
	"claru/store"
	pages "claru/views/holding"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func named(collection store.Collection) pages.Collection {
	return pages.Collection{ID: collection.ID, Name: collection.Name}
}

// showCollection leads instead to a record's form, if it is given a number.
func (h *Handler) showCollection(c echo.Context, collection store.Collection) error {
	typed := strings.TrimSpace(c.QueryParam("record"))
	if typed == "" {
		return h.answerWithCollection(c, http.StatusOK, collection, pages.CollectionPage{})
	}
	saved, err := h.Records.Record(c.Request().Context(), visit.Number(typed))
	if errors.Is(err, store.ErrNotFound) {
		page := pages.CollectionPage{Number: typed, NumberError: visit.Locale(c).Text("holding.by-hand.none")}
		return h.answerWithCollection(c, http.StatusNotFound, collection, page)
	}
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Holding.Path(saved.Record.Number))
}

// answerWithCollection completes a page that holds only what was typed, and its problems.
func (h *Handler) answerWithCollection(c echo.Context, status int, collection store.Collection, page pages.CollectionPage) error {
	tally, tallyErr := h.Holdings.Tally(c.Request().Context(), collection.ID)
	atDRI, idErr := h.Link.CollectionAtDRI(c.Request().Context(), collection.ID)
	connection, accountErr := h.Link.Account.Connection()
	if err := errors.Join(tallyErr, idErr, accountErr); err != nil {
		return err
	}
	page.Collection, page.Linked, page.AtDRI, page.FormToken = named(collection), connection.On, cmp.Or(page.AtDRI, atDRI), rand.Text()
	page.Records, page.Known, page.WithDOI, page.ByStatus = tally.Records, tally.Known, tally.WithDOI, tally.ByStatus
	return reply.Page(c, status, pages.Show(page))
}

func (h *Handler) fetch(c echo.Context, collection store.Collection) error {
	typed := c.Request().PostFormValue("object")
	started, err := h.Link.Fetch(c.Request().Context(), collection, typed, askerOf(c))
	if problem, explained := visit.Locale(c).Explain(err); explained {
		return h.answerWithCollection(c, http.StatusUnprocessableEntity, collection, pages.CollectionPage{AtDRI: typed, AtDRIError: problem})
	}
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(started.ID))
}
