package form

import (
	"context"
	"net/http"
	"strconv"
	"sync"

	"github.com/labstack/echo/v4"

	"claru/internal/authority"
	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/finder"
	"claru/internal/setup"
	"claru/internal/vocabulary"
	formview "claru/views/form"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// suggester finds what a row could hold.
type suggester struct {
	setup        *setup.Setup
	finder       *finder.Finder
	authorities  *authority.Client
	vocabularies *vocabulary.Library
}

// suggestions is one source's answer. A source that failed says why, since that must not look like no match.
type suggestions struct {
	Offers  []option         `json:"offers,omitempty"`
	Limits  []formview.Limit `json:"limits,omitempty"`
	Trouble string           `json:"trouble,omitempty"`
}

// option is an offer, with any action that the script must send once it has filled the row.
type option struct {
	editor.Offer
	Then      string `json:"then,omitempty"`
	OtherName string `json:"otherName,omitempty"`
}

// suggest answers the form's script. It asks for each source apart, so that a slow one holds up no other.
func (h *suggester) suggest(c echo.Context) error {
	p := h.setup.Engine().Profiles.Of(c.QueryParam("profile"))
	typed, _ := dc.Clean(c.QueryParam("q"))
	l := h.lookupOf(c, p, p.Field(c.QueryParam("field")), typed)
	l.lang, l.record = c.QueryParam("lang"), visit.Number(c.QueryParam("record"))
	l.row, l.scheme = c.QueryParam("row"), c.QueryParam("scheme")
	l.browsing.Only = visit.Number(c.QueryParam("only"))
	l.browsing.Term, _ = strconv.ParseInt(c.QueryParam("term"), 10, 64) // wider than a record's number, and zero if absent
	c.Response().Header().Set(echo.HeaderCacheControl, reply.NeverKept)
	return c.JSON(http.StatusOK, h.answer(c, l, c.Param("source")))
}

// askAll asks all of a row's sources at once.
func (h *suggester) askAll(c echo.Context, f *editor.Form, row *editor.Row, browsing editor.Browsing) formview.Found {
	l := h.lookupOf(c, f.Profile, row.Field, row.Value.Text)
	l.lang, l.record, l.browsing = row.Value.Lang, f.Number(), browsing
	if row.HasSchemeBox() && row.Value.URI == "" {
		l.scheme = row.Value.Scheme
	}
	sources := h.sourcesOf(c.Request().Context(), row.Field)
	answers := make([]suggestions, len(sources))
	var asking sync.WaitGroup
	for i, source := range sources {
		asking.Go(func() { answers[i] = h.answer(c, l, source.ID) })
	}
	asking.Wait()
	found := formview.Found{Row: row, Browsing: browsing}
	for _, answer := range answers {
		for _, option := range answer.Offers {
			found.Offers = append(found.Offers, option.Offer)
		}
		found.Limits = append(found.Limits, answer.Limits...)
		if answer.Trouble != "" {
			found.Troubles = append(found.Troubles, answer.Trouble)
		}
	}
	return found
}

func (h *suggester) answer(c echo.Context, l lookup, source string) suggestions {
	offers, err := h.offers(c.Request().Context(), l, source)
	if err == nil {
		return h.suggestionsOf(c.Request().Context(), l, source, offers)
	}
	trouble, explained := l.locale.Explain(err)
	if !explained {
		visit.LogFailure(c, "finding suggestions", err)
		trouble = l.locale.Text("lookup.failed")
	}
	return suggestions{Trouble: trouble}
}

func (h *suggester) suggestionsOf(ctx context.Context, l lookup, source string, offers []editor.Offer) (s suggestions) {
	for _, offer := range offers {
		o := option{Offer: offer}
		if offer.Place != nil {
			o.OtherName = offer.Place.OtherName
			o.Then = editor.AddPlace{Row: l.row, Offer: offer}.Action().String()
		}
		s.Offers = append(s.Offers, o)
	}
	if source == vocabularySource {
		s.Limits = h.limits(ctx, l)
	}
	return s
}
