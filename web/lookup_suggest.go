package web

import (
	"net/http"
	"slices"
	"sync"

	"github.com/labstack/echo/v4"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/views/form"
)

// suggestions is one source's answer. A source that failed says why, since that must not look like no match.
type suggestions struct {
	Offers  []editor.Offer `json:"offers,omitempty"`
	Trouble string         `json:"trouble,omitempty"`
}

// suggest answers the form's script. It asks for each source apart, so that a slow one holds up no other.
func (s *server) suggest(c echo.Context) error {
	p := s.catalog.Engine().Profiles.Of(c.QueryParam("profile"))
	typed, _ := dc.Clean(c.QueryParam("q"))
	l := s.lookupOf(c, p, p.Field(c.QueryParam("field")), typed)
	l.lang, l.record = c.QueryParam("lang"), number(c.QueryParam("record"))
	c.Response().Header().Set(echo.HeaderCacheControl, "no-store")
	return c.JSON(http.StatusOK, s.answer(c, l, c.Param("source")))
}

func (s *server) answer(c echo.Context, l lookup, source string) suggestions {
	offers, err := s.offers(c.Request().Context(), l, source)
	if err == nil {
		return suggestions{Offers: offers}
	}
	trouble, explained := l.locale.Explain(err)
	if !explained {
		s.logFailure(c, err)
		trouble = l.locale.Text("lookup.failed")
	}
	return suggestions{Trouble: trouble}
}

// lookUpRow is the way without script: it asks all of a row's sources at once, and shows what they offer as buttons.
func (s *server) lookUpRow(c echo.Context, f *editor.Form, key string) error {
	view := s.keptView(c, f)
	if row := f.Row(key); row != nil {
		l := s.lookupOf(c, f.Profile, row.Field, row.Value.Text)
		l.lang, l.record = row.Value.Lang, f.Number()
		sources := s.sourcesOf(row.Field)
		answers := make([]suggestions, len(sources))
		var asking sync.WaitGroup
		for i, source := range sources {
			asking.Go(func() { answers[i] = s.answer(c, l, source.ID) })
		}
		asking.Wait()
		view.Found = form.Found{Row: row}
		for _, answer := range answers {
			view.Found.Offers = append(view.Found.Offers, answer.Offers...)
			view.Found.Troubles = append(view.Found.Troubles, answer.Trouble)
		}
		view.Found.Troubles = slices.DeleteFunc(view.Found.Troubles, func(trouble string) bool { return trouble == "" })
	}
	return s.showForm(c, http.StatusOK, view)
}
