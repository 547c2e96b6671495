package boxes

import (
	"errors"
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/internal/box"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/ui"
	boxview "claru/views/box"
	"claru/web/internal/paging"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

const itemsPerPage = 50

func (h *Handler) previewBox(c echo.Context, b *box.Box) error {
	ctx := c.Request().Context()
	preview, err := h.Boxes.Preview(ctx, b)
	if err != nil {
		return err
	}
	collections, err := h.Collections.All(ctx)
	if err != nil {
		return err
	}
	page := boxview.Page{
		Token: b.Token, Name: preview.Name, Seal: preview.Seal, Profile: preview.Profile, Refusals: preview.Refusals,
		Files: preview.Files, Adding: preview.Adding, Ready: preview.Ready, CollectionID: preview.Collection.ID,
		Grouping: b.Choices.Grouping, Groupings: preview.Groupings, FirstIdentifier: preview.Identifier,
		CollectionGone: b.Choices.CollectionID != preview.Collection.ID,
	}
	for _, collection := range collections {
		page.Collections = append(page.Collections, boxview.Collection{ID: collection.ID, Name: collection.Name})
	}
	for _, offer := range box.Offers() {
		if count := preview.Offers[offer]; count > 0 {
			page.Offers = append(page.Offers, boxview.Offer{ID: string(offer), Count: count, Accepted: b.Choices.Accepts(offer)})
		}
	}
	shown, pages := paging.Slice(c, route.Box.Path(b.Token), preview.Items, itemsPerPage)
	page.Paging = pages
	for _, item := range shown {
		page.Items = append(page.Items, boxview.Item{
			Source: item.Source, Record: item.Record, Offered: item.Offered, Lacking: item.Lacking, Skip: item.Skip, Holders: item.Holders,
			Notes: item.Notes,
		})
	}
	return reply.Page(c, http.StatusOK, boxview.Preview(page))
}

func (h *Handler) chooseForBox(c echo.Context, b *box.Box) error {
	if err := h.choose(c, b); err != nil {
		return err
	}
	return reply.Redirect(c, route.Box.Path(b.Token))
}

// choose changes only what the post speaks of.
func (h *Handler) choose(c echo.Context, b *box.Box) error {
	form := c.Request().PostForm
	return h.Boxes.Choose(b, func(choices *box.Choices) {
		if form.Has(boxview.CollectionInput) {
			choices.CollectionID = visit.Number(form.Get(boxview.CollectionInput))
		}
		if grouping := intake.Grouping(form.Get(boxview.GroupingInput)); slices.Contains(intake.Groupings(), grouping) {
			choices.Grouping = grouping
		}
		choices.Answer(box.Offer(form.Get(boxview.AcceptInput)), true)
		choices.Answer(box.Offer(form.Get(boxview.DeclineInput)), false)
	})
}

func (h *Handler) addBox(c echo.Context, b *box.Box) error {
	err := h.choose(c, b)
	if err == nil {
		err = h.Boxes.Start(c.Request().Context(), b, visit.User(c).Name, c.Request().PostForm.Get(boxview.SealInput))
	}
	if errors.Is(err, box.ErrChanged) {
		reply.Notify(c, ui.Notice{Message: msg.New("box.changed", msg.Args{}), Warning: true})
		return reply.Redirect(c, route.Box.Path(b.Token))
	}
	if err != nil {
		return err
	}
	return reply.Redirect(c, route.Job.Path(b.Job))
}

func (h *Handler) discardBox(c echo.Context, b *box.Box) error {
	if err := h.Boxes.Discard(b); err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("import.discarded", msg.Args{})})
	return reply.Redirect(c, route.Import.Path())
}

// Waiting returns the boxes that someone has begun to fill, and has not added.
func (h *Handler) Waiting(c echo.Context) (waiting []boxview.Waiting) {
	for _, b := range h.Boxes.Waiting(visit.Viewer(c).ID) {
		name, files, err := b.Contents()
		if err != nil {
			visit.LogFailure(c, "listing a box's files", err)
		}
		if files > 0 {
			waiting = append(waiting, boxview.Waiting{Token: b.Token, Name: name, Files: files, Begun: b.Begun})
		}
	}
	return waiting
}
