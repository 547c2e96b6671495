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

// Matches stands for the records that match a request. It looks the words up once, when they are first needed.
type Matches struct {
	Query search.Query

	catalog *Catalog
	search  search.Search
	index   *search.Index // nil until then
}

// Matching returns the records that match a request.
func (c *Catalog) Matching(request search.Request) *Matches {
	return &Matches{Query: search.Parse(request.Text), catalog: c, search: search.Search{Request: request}}
}

// Looser returns the first loosening of a request's words that finds any record, and how many it finds.
func (c *Catalog) Looser(ctx context.Context, request search.Request) (looser search.Request, total int, err error) {
	for _, text := range search.Loosened(request.Text) {
		request.Text = text
		if _, total, err = c.Matching(request).Page(ctx, 0, 1); total > 0 || err != nil {
			return request, total, err
		}
	}
	return search.Request{}, 0, nil
}

// Page returns the numbers of up to limit records after the first few, and how many match in all.
func (m *Matches) Page(ctx context.Context, offset, limit int) (numbers []int64, total int, err error) {
	if !m.catalog.index.Busy() || m.search.Narrows() || m.search.Sort != "" {
		return m.pageOfIndex(ctx, offset, limit)
	}
	// The store alone can give the front page, so nobody waits for it after a start.
	lines, total, err := m.catalog.Store.List(ctx, store.Listing{Offset: offset, Limit: limit})
	for _, line := range lines {
		numbers = append(numbers, line.Number)
	}
	return numbers, total, err
}

// All returns the numbers of all the records, in the request's order.
func (m *Matches) All(ctx context.Context) ([]int64, error) {
	numbers, _, err := m.pageOfIndex(ctx, 0, math.MaxInt)
	return numbers, err
}

// Count returns all the headings of each kind among the records, the most used first.
func (m *Matches) Count(ctx context.Context, kinds ...search.Kind) (search.Counts, error) {
	return m.CountMostUsed(ctx, math.MaxInt, kinds...)
}

// CountMostUsed is Count for up to limit headings of each kind.
func (m *Matches) CountMostUsed(ctx context.Context, limit int, kinds ...search.Kind) (search.Counts, error) {
	if err := m.lookUpWords(ctx); err != nil {
		return search.Counts{}, err
	}
	return m.index.Count(m.search, limit, kinds...), nil
}

func (m *Matches) pageOfIndex(ctx context.Context, offset, limit int) (numbers []int64, total int, err error) {
	err = m.lookUpWords(ctx)
	if err == nil && m.search.Sort == "" && len(m.search.Wanted) > 1 {
		m.search.InTitle, err = m.catalog.Store.WithAll(ctx, m.Query.InTitles())
	}
	if err != nil {
		return nil, 0, err
	}
	numbers, total = m.index.Page(m.search, offset, limit)
	return numbers, total, nil
}

func (m *Matches) lookUpWords(ctx context.Context) (err error) {
	if m.index != nil {
		return nil
	}
	// A text without a word in it, such as "?", finds nothing and not everything.
	m.search.Worded = len(m.Query.Wanted) > 0 || m.search.Text != "" && len(m.Query.Unwanted) == 0
	if m.search.Wanted, err = m.catalog.Store.WithAll(ctx, m.Query.Wanted); err != nil {
		return err
	}
	if m.search.Unwanted, err = m.catalog.Store.WithAny(ctx, m.Query.Unwanted); err != nil {
		return err
	}
	index, err := m.catalog.Index(ctx)
	if err == nil {
		m.index = index
	}
	return err
}
