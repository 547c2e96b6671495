package form

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"claru/internal/authority"
	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/web/internal/visit"
)

// suggester finds what a row could hold.
type suggester struct {
	setup       *catalog.Catalog
	finder      *catalog.Catalog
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
