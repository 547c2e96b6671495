package form

import (
	"net/http"
	"sync"

	"github.com/labstack/echo/v4"

	"claru/internal/authority"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/finder"
	"claru/internal/setup"
	formview "claru/views/form"
	"claru/web/internal/visit"
)

// suggester finds what a row could hold.
type suggester struct {
	setup       *setup.Setup
	finder      *finder.Finder
	authorities *authority.Client
}

// suggestions is one source's answer. A source that failed says why, since that must not look like no match.
type suggestions struct {
	Offers  []editor.Offer `json:"offers,omitempty"`
	Trouble string         `json:"trouble,omitempty"`
}

// suggest answers the form's script. It asks for each source apart, so that a slow one holds up no other.
func (h *suggester) suggest(c echo.Context) error {
	p := h.setup.Engine().Profiles.Of(c.QueryParam("profile"))
	typed, _ := dc.Clean(c.QueryParam("q"))
	l := h.lookupOf(c, p, p.Field(c.QueryParam("field")), typed)
	l.lang, l.record = c.QueryParam("lang"), visit.Number(c.QueryParam("record"))
	c.Response().Header().Set(echo.HeaderCacheControl, "no-store")
	return c.JSON(http.StatusOK, h.answer(c, l, c.Param("source")))
}

// askAll asks all of a row's sources at once.
func (h *suggester) askAll(c echo.Context, f *editor.Form, row *editor.Row) formview.Found {
	l := h.lookupOf(c, f.Profile, row.Field, row.Value.Text)
	l.lang, l.record = row.Value.Lang, f.Number()
	sources := h.sourcesOf(row.Field)
	answers := make([]suggestions, len(sources))
	var asking sync.WaitGroup
	for i, source := range sources {
		asking.Go(func() { answers[i] = h.answer(c, l, source.ID) })
	}
	asking.Wait()
	found := formview.Found{Row: row}
	for _, answer := range answers {
		found.Offers = append(found.Offers, answer.Offers...)
		if answer.Trouble != "" {
			found.Troubles = append(found.Troubles, answer.Trouble)
		}
	}
	return found
}

func (h *suggester) answer(c echo.Context, l lookup, source string) suggestions {
	offers, err := h.offers(c.Request().Context(), l, source)
	if err == nil {
		return suggestions{Offers: offers}
	}
	trouble, explained := l.locale.Explain(err)
	if !explained {
		visit.LogFailure(c, "finding suggestions", err)
		trouble = l.locale.Text("lookup.failed")
	}
	return suggestions{Trouble: trouble}
}
