package overview

import (
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"claru/internal/batch"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/profile"
	"claru/internal/search"
	"claru/views"
	"claru/web/internal/paging"
	"claru/web/internal/present"
	"claru/web/internal/reply"
)

const (
	headingsPerPage = 50
	groupsPerPage   = 20
)

func (h *Handler) browseValues(c echo.Context) error {
	ctx, request := c.Request().Context(), search.ReadRequest(c.QueryParams())
	counts, err := h.Finder.Matching(request).Count(ctx, search.Profile, search.Filled)
	if err != nil {
		return err
	}
	page := views.BrowsePage{View: c.QueryParam("view")}
	page.Containing, _ = dc.Clean(c.QueryParam("containing"))
	page.Scope, page.Fields = present.Scope(h.Setup.Engine(), request, counts)
	page.Fields = browsable(page.Fields)
	page.Field = fieldToBrowse(page.Fields, dc.Term(c.QueryParam(batch.FieldControl)), counts.Headings[search.Filled])
	headings, err := h.Finder.Headings(ctx, request, search.Kind(page.Field))
	if err != nil {
		return err
	}
	wanted := search.Containing(page.Containing)
	if page.View == views.ByVariants {
		groups := slices.DeleteFunc(batch.Variants(headings), func(group []search.Heading) bool { return !slices.ContainsFunc(group, wanted) })
		page.Groups, page.Paging = paging.Slice(c, page.PathOf(page.View), groups, groupsPerPage)
		return reply.Page(c, http.StatusOK, views.Browse(page))
	}
	headings = slices.DeleteFunc(headings, func(h search.Heading) bool { return !wanted(h) })
	if page.View == views.ByAlphabet {
		search.SortAlphabetically(headings)
	} else {
		page.View = views.ByUse
	}
	page.Headings, page.Paging = paging.Slice(c, page.PathOf(page.View), headings, headingsPerPage)
	return reply.Page(c, http.StatusOK, views.Browse(page))
}

func browsable(fields []*profile.Field) []*profile.Field {
	return slices.DeleteFunc(slices.Clone(fields), func(field *profile.Field) bool { return !engine.HasHeadings(field) })
}

// fieldToBrowse falls back on subjects, which most repay browsing, and then on any field that has values.
func fieldToBrowse(fields []*profile.Field, asked dc.Term, filled []search.Heading) dc.Term {
	var offered, used []dc.Term
	for _, field := range fields {
		term := field.Term.Plain()
		offered = append(offered, term)
		if slices.ContainsFunc(filled, func(h search.Heading) bool { return h.Text == string(term) }) {
			used = append(used, term)
		}
	}
	switch {
	case slices.Contains(offered, asked.Plain()):
		return asked.Plain()
	case len(used) > 0 && !slices.Contains(used, dc.Subject):
		return used[0]
	case len(offered) > 0 && !slices.Contains(offered, dc.Subject):
		return offered[0]
	default:
		return dc.Subject
	}
}
