package web

import (
	"net/url"
	"slices"
	"sync"

	"github.com/labstack/echo/v4"

	"claru/internal/search"
	"claru/internal/ui"
	"claru/views/form"
)

// walks remembers the results that each person is going through, as they stood when the first was opened.
// Otherwise saving a record would move it in the order, or out of the results, and Next would skip or repeat.
type walks struct {
	mu     sync.Mutex
	byUser map[int64]walk
}

type walk struct {
	query   string
	numbers []int64
}

func (w *walks) forget(user int64) {
	w.mu.Lock()
	defer w.mu.Unlock()
	delete(w.byUser, user)
}

// results searches again only if the person's walk is of another search, or lacks the record.
func (w *walks) results(user int64, query string, number int64, find func() ([]int64, error)) ([]int64, error) {
	w.mu.Lock()
	known := w.byUser[user]
	w.mu.Unlock()
	if known.query == query && slices.Contains(known.numbers, number) {
		return known.numbers, nil
	}
	numbers, err := find()
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.byUser == nil {
		w.byUser = map[int64]walk{}
	}
	w.byUser[user] = walk{query, numbers}
	return numbers, err
}

// walkQuery returns the search that a form was opened from, and reports whether there is one.
func walkQuery(c echo.Context) (string, bool) {
	if post := c.Request().PostForm; post.Has(ui.WalkParameter) {
		return post.Get(ui.WalkParameter), true
	}
	return c.QueryParam(ui.WalkParameter), c.QueryParams().Has(ui.WalkParameter)
}

// walkOf places a record among the results that its form was opened from, if any.
func (s *server) walkOf(c echo.Context, number int64) form.Walk {
	query, walking := walkQuery(c)
	if !walking || number == 0 {
		return form.Walk{}
	}
	values, _ := url.ParseQuery(query)
	request := search.ReadRequest(values)
	numbers, err := s.walks.results(viewerOf(c).ID, query, number, func() ([]int64, error) {
		return s.catalog.Matching(request).All(c.Request().Context())
	})
	if err != nil {
		s.logFailure(c, err) // which must not cost the form
	}
	i := slices.Index(numbers, number)
	if i < 0 {
		return form.Walk{}
	}
	w := form.Walk{Request: request, Position: i + 1, Total: len(numbers)}
	if i > 0 {
		w.Previous = numbers[i-1]
	}
	if i+1 < len(numbers) {
		w.Next = numbers[i+1]
	}
	return w
}
