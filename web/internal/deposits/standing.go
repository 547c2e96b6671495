package deposits

import (
	"crypto/rand"
	"errors"
	"net/http"
	"slices"
	"strconv"

	"github.com/labstack/echo/v4"

	"claru/internal/deposit"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/search"
	"claru/internal/ui"
	view "claru/views/deposits"
	"claru/web/internal/paging"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) showStanding(c echo.Context) error { return h.standing(c, http.StatusOK) }

func (h *Handler) standing(c echo.Context, status int, notices ...ui.Notice) error {
	ctx := c.Request().Context()
	survey, checking, err := h.Deposits.SurveyOrJob(ctx, visit.ID(c), visit.User(c).Name)
	if err != nil {
		return err
	}
	if survey == nil {
		return reply.Page(c, status, view.Checking(visit.ID(c), checking), notices...)
	}
	page := view.StandingPage{
		ID: visit.ID(c), Name: survey.Collection().Name, Plan: survey.Plan, Token: rand.Text(), State: string(listedState(c, survey)),
		Sent: survey.Counts[deposit.Sent], Changed: survey.Counts[deposit.Changed], New: survey.Counts[deposit.Unsent],
		Held: survey.Counts[deposit.Held], Withdrawn: survey.Counts[deposit.Withdrawn],
	}
	toCheck := search.Request{Filters: []search.Filter{{Kind: search.Readiness, Text: search.ToCheck}, {Kind: search.Within, Text: page.Name}}}
	counts, err := h.Finder.Matching(toCheck).Count(ctx)
	if err != nil {
		return err
	}
	page.ToCheck, page.ToCheckPath = counts.Total, route.Records.Path()+"?"+toCheck.Values().Encode()
	for _, collection := range survey.Undescribed() {
		page.Undescribed = append(page.Undescribed, collection.Name)
	}
	for _, made := range survey.Deposits {
		page.Deposits = append(page.Deposits, viewOf(made))
	}
	state := deposit.State(page.State)
	page.Paging = paging.Of(c, view.ListPath(page.ID, page.State), paging.RecordsPerPage, survey.Counts[state])
	details, err := h.Deposits.Details(ctx, visit.Locale(c), survey.Page(state, page.Paging.Offset(), page.Paging.Size))
	if err != nil {
		return err
	}
	batch, _ := format.Lookup(format.DRIBatch)
	page.Profile, _ = h.Setup.Engine().Profiles.Owner(batch.Member().Name, false)
	for _, detail := range details {
		page.Records = append(page.Records, recordOf(detail))
	}
	return reply.Page(c, status, view.Standing(page), notices...)
}

// listedState returns the state that was asked for, or else the first that has any records.
func listedState(c echo.Context, survey *deposit.Survey) deposit.State {
	for _, state := range slices.Insert(deposit.States(), 0, deposit.State(c.FormValue(view.StateInput))) {
		if survey.Counts[state] > 0 {
			return state
		}
	}
	return deposit.Unsent
}

func recordOf(d deposit.Detail) view.Record {
	return view.Record{
		Number: d.Record, Title: d.Title, Exists: d.Exists, Cause: string(d.Cause), Faults: d.Faults,
		Restriction: d.Restriction, RestrictionKey: d.RestrictionKey, Confirmable: d.Confirmable(), Confirmed: d.Confirmed(),
		Before: d.Difference.Before, After: d.Difference.After, FilesChanged: d.Difference.FilesChanged, MintsDOI: d.Difference.MintsDOI,
	}
}

// postedKey reads a digest that a page was given. Anything else gives zero, which matches none.
func postedKey(c echo.Context, name string) int64 {
	key, _ := strconv.ParseInt(c.FormValue(name), 10, 64)
	return key
}

// refuse shows the page afresh, with the reason, if the error is one that a fresh look answers.
func (h *Handler) refuse(c echo.Context, err error) error {
	reason, _ := errors.AsType[msg.Message](err)
	if errors.Is(err, deposit.ErrOutdated) || errors.Is(err, deposit.ErrNothingToSend) {
		return h.standing(c, http.StatusConflict, ui.Notice{Message: reason, Warning: true})
	}
	return err
}

func (h *Handler) makeDeposit(c echo.Context) error {
	id, err := h.Deposits.Make(c.Request().Context(), deposit.Order{
		Collection: visit.ID(c), Plan: postedKey(c, view.PlanInput), Token: c.FormValue(view.TokenInput),
		Author: visit.User(c).Name, Locale: visit.Locale(c),
	})
	if err != nil {
		return h.refuse(c, err)
	}
	return reply.Redirect(c, route.Deposit.Path(id))
}

// confirm lets a restricted record go, or without a restriction holds it back again.
func (h *Handler) confirm(c echo.Context) (err error) {
	ctx, record := c.Request().Context(), visit.Number(c.FormValue(view.RecordInput))
	notice := msg.New("deposit.confirmed", msg.Args{Number: record})
	if c.FormValue(view.RestrictionInput) == "" {
		notice = msg.New("deposit.unconfirmed", msg.Args{Number: record})
		err = h.Deposits.Unconfirm(ctx, record)
	} else {
		err = h.Deposits.Confirm(ctx, record, postedKey(c, view.RestrictionInput), visit.User(c).Name)
	}
	if err != nil {
		return h.refuse(c, err)
	}
	reply.Notify(c, ui.Notice{Message: notice})
	return reply.Redirect(c, view.ListPath(visit.ID(c), c.FormValue(view.StateInput)))
}
