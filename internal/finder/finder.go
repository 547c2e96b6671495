// Package finder searches the catalogue, with the words in the store and the index in memory.
package finder

import (
	"context"
	"iter"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"

	"claru/internal/search"
	"claru/internal/sets"
	"claru/store"
)

// Finder finds and counts records.
type Finder struct {
	store  *store.Store
	source source
	index  search.Index

	lastFound atomic.Pointer[foundWords]
}

// source is the words and cards that a finder searches: the staff's, or the public's.
type source interface {
	Cards(ctx context.Context, after int64) iter.Seq2[search.Update, error]
	WithAll(ctx context.Context, phrases []search.Phrase) ([]int32, error)
	WithAny(ctx context.Context, phrases []search.Phrase) ([]int32, error)
}

// New returns the finder of a store.
func New(db *store.Store) *Finder { return &Finder{store: db, source: db} }

// NewPublic returns the finder of a store's public catalogue.
func NewPublic(db *store.Store) *Finder { return &Finder{store: db, source: db.Public()} }

// Index returns the index in memory, with every save that any process has made so far. The first call builds it.
func (f *Finder) Index(ctx context.Context) (*search.Index, error) {
	// Stopping halfway would waste the sorting done so far, and leave the rest to the next request.
	ctx = context.WithoutCancel(ctx)
	return &f.index, f.index.CatchUp(func(change int64) iter.Seq2[search.Update, error] { return f.source.Cards(ctx, change) })
}

// Looser returns the first loosening or respelling of a request's words that finds any record, and how many it finds.
func (f *Finder) Looser(ctx context.Context, request search.Request) (looser search.Request, total int, err error) {
	if looser, total, err = f.firstToFind(ctx, request, search.Loosened(request.Text)); total > 0 || err != nil {
		return looser, total, err
	}
	index, err := f.Index(ctx)
	if err != nil {
		return search.Request{}, 0, err
	}
	return f.firstToFind(ctx, request, index.Respelt(request.Text, f.store.Now().UnixMilli()))
}

func (f *Finder) firstToFind(ctx context.Context, request search.Request, texts []string) (found search.Request, total int, err error) {
	for _, text := range texts {
		request.Text = text
		if _, total, err = f.Matching(request).Page(ctx, 0, 1); total > 0 || err != nil {
			return request, total, err
		}
	}
	return search.Request{}, 0, nil
}

// NameCollections tells the index what the collections are now called, since it knows them only by their ids.
func (f *Finder) NameCollections(ctx context.Context) error {
	labels, err := f.store.Labels().Present(ctx)
	if err != nil {
		return err
	}
	names := make(map[int64]string, len(labels))
	for _, label := range labels {
		names[label.ID] = label.Name
	}
	f.index.NameCollections(names)
	return nil
}

// Headings returns all the distinct values of a kind among the records of a search, the most used first.
func (f *Finder) Headings(ctx context.Context, request search.Request, kind search.Kind) ([]search.Heading, error) {
	counts, err := f.Matching(request).Count(ctx, kind)
	return counts.Headings[kind], err
}

// FindRelated returns up to limit records, other than one, by their number, identifier or title.
func (f *Finder) FindRelated(ctx context.Context, typed string, except int64, limit int) ([]store.Saved, error) {
	index, err := f.Index(ctx)
	if err != nil {
		return nil, err
	}
	var numbers []int64
	if number, err := strconv.ParseInt(strings.TrimPrefix(typed, "#"), 10, 64); err == nil {
		numbers = append(numbers, number)
	}
	// A single letter begins a word of nearly every record.
	if len(typed) > 1 {
		s := search.Search{Worded: true}
		if s.Wanted, err = f.source.WithAll(ctx, search.Begun(typed, "title", "identifier")); err != nil {
			return nil, err
		}
		if s.InTitle, err = f.source.WithAll(ctx, []search.Phrase{search.Identifier(typed)}); err != nil {
			return nil, err
		}
		s.Text = typed
		worded, _ := index.Page(s, 0, limit+1)
		numbers = sets.Union(numbers, worded)
	}
	found, err := f.store.Numbered(ctx, numbers)
	found = slices.DeleteFunc(found, func(other store.Saved) bool { return other.Binned || other.Record.Number == except })
	return found[:min(len(found), limit)], err
}
