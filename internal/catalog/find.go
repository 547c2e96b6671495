package catalog

import (
	"context"
	"iter"
	"math"

	"claru/internal/search"
	"claru/store"
)

// Index returns the index in memory, with every save that any process has made so far. The first call builds it.
func (c *Catalog) Index(ctx context.Context) (*search.Index, error) {
	// Whoever gave up halfway would leave the rest of the work to the next, after sorting in vain.
	ctx = context.WithoutCancel(ctx)
	return &c.index, c.index.CatchUp(func(change int64) iter.Seq2[search.Update, error] { return c.Store.Cards(ctx, change) })
}

// Find returns the numbers of one page of the records that match a request, and how many match in all.
func (c *Catalog) Find(ctx context.Context, request search.Request, offset, limit int) (numbers []int64, total int, err error) {
	if c.index.Busy() && !request.Narrows() && request.Sort == "" && limit < math.MaxInt {
		// The store alone can give the front page, so nobody waits for it after a start.
		lines, total, err := c.Store.List(ctx, store.Listing{Offset: offset, Limit: limit})
		for _, line := range lines {
			numbers = append(numbers, line.Number)
		}
		return numbers, total, err
	}
	index, s, err := c.prepareSearch(ctx, request)
	if err == nil && request.Sort == "" && len(s.Wanted) > 1 {
		s.InTitle, err = c.Store.WithAll(ctx, search.Parse(request.Text).InTitles())
	}
	if err != nil {
		return nil, 0, err
	}
	numbers, total = index.Page(s, offset, limit)
	return numbers, total, nil
}

// FindAll returns the numbers of all the records that match a request, in its order.
func (c *Catalog) FindAll(ctx context.Context, request search.Request) ([]int64, error) {
	numbers, _, err := c.Find(ctx, request, 0, math.MaxInt)
	return numbers, err
}

// Count returns up to limit of the most used headings of each kind among the records that match a request.
func (c *Catalog) Count(ctx context.Context, request search.Request, limit int, kinds ...search.Kind) (search.Counts, error) {
	index, s, err := c.prepareSearch(ctx, request)
	if err != nil {
		return search.Counts{}, err
	}
	return index.Count(s, limit, kinds...), nil
}

func (c *Catalog) prepareSearch(ctx context.Context, request search.Request) (index *search.Index, s search.Search, err error) {
	query := search.Parse(request.Text)
	// A text without a word in it, such as "?", finds nothing and not everything.
	s = search.Search{Request: request, Worded: len(query.Wanted) > 0 || request.Text != "" && len(query.Unwanted) == 0}
	if s.Wanted, err = c.Store.WithAll(ctx, query.Wanted); err != nil {
		return nil, s, err
	}
	if s.Unwanted, err = c.Store.WithAny(ctx, query.Unwanted); err != nil {
		return nil, s, err
	}
	index, err = c.Index(ctx)
	return index, s, err
}
