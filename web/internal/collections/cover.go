package collections

import (
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/asset"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/search"
	"claru/internal/ui"
	"claru/store"
	collectionview "claru/views/collections"
	"claru/web/internal/present"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

func (h *Handler) offerCovers(c echo.Context, chosen store.Collection) error {
	const mostRead, mostOffered = 2000, 48
	ctx, request := c.Request().Context(), search.ReadRequest(url.Values{"q": {c.QueryParam("q")}})
	numbers, total, err := h.Finder.Matching(request.With(search.Filter{Kind: search.Within, Text: chosen.Name})).Page(ctx, 0, mostRead)
	if err != nil {
		return err
	}
	lines, err := h.Records.Lines(ctx, numbers)
	if err != nil {
		return err
	}
	page := collectionview.CoversPage{Entry: present.Collection(chosen), Trail: present.Trail(chosen.Lineage()), Sought: request.Text, Chosen: chosen.Cover != 0}
	for _, line := range lines {
		if asset.KindOf(line.CoverType) == asset.Image {
			page.Pictures = append(page.Pictures, collectionview.Picture{Record: line.Number, Title: line.Title, Checksum: line.Cover})
		}
	}
	page.More = total > mostRead || len(page.Pictures) > mostOffered
	page.Pictures = page.Pictures[:min(len(page.Pictures), mostOffered)]
	return reply.Page(c, http.StatusOK, collectionview.Covers(page))
}

func (h *Handler) chooseCover(c echo.Context, chosen store.Collection) error {
	r := c.Request()
	err := h.Collections.ChooseCover(r.Context(), chosen.ID, visit.Number(r.PostFormValue(collectionview.CoverInput)))
	if _, explained := visit.Locale(c).Explain(err); explained {
		return reply.Refuse(http.StatusUnprocessableEntity, err)
	}
	if err != nil {
		return err
	}
	reply.Notify(c, ui.Notice{Message: msg.New("collection.cover.saved", msg.Args{})})
	return reply.Redirect(c, route.AboutCollection.Path(chosen.ID))
}
