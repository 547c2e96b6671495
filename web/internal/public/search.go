package public

import (
	"context"
	"net/http"
	"net/url"

	"github.com/labstack/echo/v4"

	"claru/internal/finder"
	"claru/internal/grid"
	"claru/internal/route"
	"claru/internal/search"
	"claru/internal/ui"
	"claru/views/public"
	"claru/web/internal/maps"
	"claru/web/internal/paging"
	"claru/web/internal/reply"
	"claru/web/internal/router"
	"claru/web/internal/visit"
)

const (
	deepestResult  = 9600 // a whole number of pages in either view
	choicesEach    = 12
	placesUnderMap = 60
)

func (h *Handler) registerSearch(r *router.Router) {
	r.Handle(route.PublicSearch, h.whenOpen(uncrawled(h.queued(h.showSearch))))
	r.Handle(route.PublicMapRecords, h.whenOpen(uncrawled(h.queued(router.With(maps.ViewOf, h.listClusters)))))
}

func (h *Handler) showSearch(c echo.Context) error {
	site, err := h.site(c)
	if err != nil {
		return err
	}
	request := search.ReadPublicRequest(c.QueryParams())
	if err := request.CheckModest(); err != nil {
		reason, _ := reply.Explain(c, err)
		return reply.PublicPage(c, http.StatusBadRequest, public.RefusedSearch(site, request, reason))
	}
	ctx := c.Request().Context()
	page, matches, err := h.find(ctx, request)
	if err != nil {
		return err
	}
	page.Names, err = h.collectionNames(ctx, page)
	if err != nil {
		return err
	}
	switch {
	case page.Counts.Total == 0:
	case page.Request.View == search.Map:
		page.Map, err = h.mapOf(ctx, matches)
	default:
		page.Results, err = h.resultsOf(c, matches, page)
	}
	if err != nil {
		return err
	}
	return reply.PublicPage(c, http.StatusOK, public.Search(site, page))
}

// find counts what a request matches. If that is nothing, it tries the collections' present names, and then looser words.
func (h *Handler) find(ctx context.Context, request search.Request) (page public.SearchPage, matches *finder.Matches, err error) {
	page, matches, err = h.count(ctx, request)
	if err != nil || page.Counts.Total > 0 {
		return page, matches, err
	}
	request, renamed, err := h.Catalogue.WithPresentNames(ctx, request)
	if renamed {
		page, matches, err = h.count(ctx, request)
	}
	if err != nil || page.Counts.Total > 0 {
		return page, matches, err
	}
	looser, total, err := h.Catalogue.Looser(ctx, request)
	if err != nil || total == 0 {
		return page, matches, err
	}
	page, matches, err = h.count(ctx, looser)
	page.Unfound = request.Text
	return page, matches, err
}

func (h *Handler) count(ctx context.Context, request search.Request) (public.SearchPage, *finder.Matches, error) {
	matches := h.Catalogue.Matching(request)
	counts, err := h.countChoices(ctx, matches, request)
	return public.SearchPage{Request: request, Counts: counts}, matches, err
}

// countChoices counts what the results can be filtered by. A collection counts with all that is below it.
func (h *Handler) countChoices(ctx context.Context, matches *finder.Matches, request search.Request) (search.Counts, error) {
	counts, err := matches.CountMostUsed(ctx, choicesEach, append([]search.Kind{search.Within, search.Years}, public.ValueKinds...)...)
	direct := counts.Headings[search.Within]
	if err != nil || len(direct) == 0 {
		return counts, err
	}
	tree, err := h.Catalogue.Collections(ctx)
	if err != nil {
		return counts, err
	}
	branches := tree.Branches(request, direct)
	counts.Headings[search.Within] = branches[:min(len(branches), choicesEach)]
	return counts, nil
}

// collectionNames names the collections that a search is narrowed to, or can be.
func (h *Handler) collectionNames(ctx context.Context, page public.SearchPage) (public.CollectionNames, error) {
	var labels []string
	for _, heading := range page.Counts.Headings[search.Within] {
		labels = append(labels, heading.Text)
	}
	for _, filter := range page.Request.Filters {
		if filter.Kind == search.Within || filter.Kind == search.Collection {
			labels = append(labels, filter.Text)
		}
	}
	if len(labels) == 0 {
		return nil, nil
	}
	tree, err := h.Catalogue.Collections(ctx)
	names := public.CollectionNames{}
	for _, label := range labels {
		if one, found := tree.Labelled(label); found {
			names[label] = tree.Name(one.ID)
		}
	}
	return names, err
}

func (h *Handler) resultsOf(c echo.Context, matches *finder.Matches, page public.SearchPage) (public.Results, error) {
	ctx := c.Request().Context()
	pages := paging.Of(c, ui.SearchPath(route.PublicSearch.Path(), page.Request), page.PageSize(), min(page.Counts.Total, deepestResult))
	numbers, _, err := matches.Page(ctx, pages.Offset(), pages.Size)
	if err != nil {
		return public.Results{}, err
	}
	records, err := h.Catalogue.Records(ctx, numbers)
	return public.Results{
		Records: records, Paging: pages, Query: matches.Query, Profiles: h.Setup.Engine().Profiles, Outlook: h.Sender.Files.Outlook,
	}, err
}

func (h *Handler) mapOf(ctx context.Context, matches *finder.Matches) (public.Map, error) {
	placed, err := matches.Placed(ctx)
	if err != nil {
		return public.Map{}, err
	}
	counts, err := matches.CountMostUsed(ctx, placesUnderMap, search.Place)
	return public.Map{Placed: placed, Places: counts.Headings[search.Place], Tiles: h.Setup.Tiles()}, err
}

// listClusters answers the map's script.
func (h *Handler) listClusters(c echo.Context, view grid.Area) error {
	request := search.ReadPublicRequest(c.QueryParams())
	if err := request.CheckModest(); err != nil {
		return reply.Refuse(http.StatusBadRequest, err)
	}
	request.View = ""
	clusters, err := maps.Clusters(c, h.Catalogue.Matching(request), view, func(cluster search.Cluster) string {
		path, query := route.PublicRecord.Path(cluster.Last), url.Values{}
		if cluster.Count > 1 {
			path, query = route.PublicSearch.Path(), request.InArea(cluster.Bounds).Values()
		}
		if lang := visit.AskedLanguage(c); lang != "" {
			query.Set(route.LanguageParameter, lang)
		}
		return route.WithQuery(path, query)
	})
	if err != nil {
		return err
	}
	c.Response().Header().Set(echo.HeaderCacheControl, reply.SharedWhileCurrent)
	c.Response().Header().Add(echo.HeaderVary, "Accept-Language")
	return c.JSON(http.StatusOK, clusters)
}
