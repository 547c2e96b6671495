package finder

import (
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"claru/internal/grid"
	"claru/internal/search"
	"claru/store"
)

// Matches stands for the records that match a request. It looks the words up once, when they are first needed.
type Matches struct {
	Query search.Query

	finder *Finder
	search search.Search
	index  *search.Index // nil until then
}

// Matching returns the records that match a request.
func (f *Finder) Matching(request search.Request) *Matches {
	return &Matches{Query: search.Parse(request.Text), finder: f, search: search.Search{Request: request, Now: f.store.Now().UnixMilli()}}
}

// Page returns the numbers of up to limit records after the first few, and how many match in all.
func (m *Matches) Page(ctx context.Context, offset, limit int) (numbers []int64, total int, err error) {
	if !m.finder.index.Busy() || m.search.Narrows() || m.search.Sort != "" || m.finder.source != m.finder.store {
		return m.pageOfIndex(ctx, offset, limit)
	}
	// The store alone can give the staff's front page, so nobody waits for it after a start.
	lines, total, err := m.finder.store.List(ctx, store.Listing{Offset: offset, Limit: limit})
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
	if slices.Contains(kinds, search.Collection) || slices.Contains(kinds, search.Within) {
		if err := m.finder.NameCollections(ctx); err != nil {
			return search.Counts{}, err
		}
	}
	return m.index.Count(m.search, limit, kinds...), nil
}

// Clusters gathers the records' places within a view, as [search.Index.Clusters] does.
func (m *Matches) Clusters(ctx context.Context, view grid.Area, level int) ([]search.Cluster, error) {
	if err := m.lookUpWords(ctx); err != nil {
		return nil, err
	}
	return m.index.Clusters(m.search, view, level), nil
}

// Placed returns all the records that have a place, as one cluster.
func (m *Matches) Placed(ctx context.Context) (search.Cluster, error) {
	clusters, err := m.Clusters(ctx, grid.World, 0)
	if len(clusters) == 0 {
		return search.Cluster{}, err
	}
	return clusters[0], nil
}

func (m *Matches) pageOfIndex(ctx context.Context, offset, limit int) (numbers []int64, total int, err error) {
	// For a common word each of the two lookups takes milliseconds, so they run side by side.
	var titles errgroup.Group
	if m.search.Sort == "" && len(m.Query.Wanted) > 0 {
		titles.Go(func() (err error) {
			m.search.InTitle, err = m.finder.source.WithAll(ctx, m.Query.InTitles())
			return err
		})
	}
	if err := errors.Join(m.lookUpWords(ctx), titles.Wait()); err != nil {
		return nil, 0, err
	}
	numbers, total = m.index.Page(m.search, offset, limit)
	return numbers, total, nil
}

func (m *Matches) lookUpWords(ctx context.Context) error {
	if m.index != nil {
		return nil
	}
	// A text without a word in it, such as "?", finds nothing and not everything.
	m.search.Worded = len(m.Query.Wanted) > 0 || m.search.Text != "" && len(m.Query.Unwanted) == 0
	if err := m.lookUpCollections(ctx); err != nil {
		return err
	}
	found, err := m.finder.findWords(ctx, m.search.Text, m.Query)
	if err != nil {
		return err
	}
	m.search.Wanted, m.search.Unwanted, m.index = found.wanted, found.unwanted, &m.finder.index
	return nil
}

// Activity counts what happened to the matching records from one moment until before another.
func (m *Matches) Activity(ctx context.Context, from, before time.Time) (store.Activity, error) {
	numbers, err := m.All(ctx)
	if err != nil {
		return store.Activity{}, err
	}
	return m.finder.store.Activities().Of(ctx, numbers, from, before)
}

// lookUpCollections tells the index as much of the collections as the filters need.
func (m *Matches) lookUpCollections(ctx context.Context) error {
	has := func(kind search.Kind) bool {
		return slices.ContainsFunc(m.search.Filters, func(filter search.Filter) bool { return filter.Kind == kind })
	}
	if has(search.Within) {
		parents, err := m.finder.store.Arrangement().Parents(ctx)
		if err != nil {
			return err
		}
		m.finder.index.NestCollections(parents)
	}
	if has(search.Within) || has(search.Collection) {
		return m.finder.NameCollections(ctx)
	}
	return nil
}
