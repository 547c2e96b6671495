package publish

import (
	"context"
	"sync"

	"claru/internal/dc"
	"claru/internal/finder"
	"claru/internal/search"
	"claru/store"
)

// Catalogue is the public catalogue. It is built from what strangers get of each record, so no answer can reveal more.
type Catalogue struct {
	store  *store.Store
	finder *finder.Finder

	arranging sync.Mutex
	arranged  store.PublicEdition
	tree      Tree
}

// NewCatalogue returns a store's public catalogue. Its index is read when it is first searched.
func NewCatalogue(db *store.Store) *Catalogue {
	return &Catalogue{store: db, finder: finder.NewPublic(db)}
}

// Matching returns the records in public that match a request, such as [search.ReadPublicRequest] gives.
func (c *Catalogue) Matching(request search.Request) *finder.Matches {
	return c.finder.Matching(request)
}

// Looser is [finder.Finder.Looser] among the records in public. It gives no search that a stranger would be refused.
func (c *Catalogue) Looser(ctx context.Context, request search.Request) (looser search.Request, total int, err error) {
	looser, total, err = c.finder.Looser(ctx, request)
	if looser.CheckModest() != nil {
		return search.Request{}, 0, err
	}
	return looser, total, err
}

// Records returns those of the numbered records that are in public, in that order, as strangers get them.
func (c *Catalogue) Records(ctx context.Context, numbers []int64) ([]dc.Record, error) {
	return c.store.Public().Records(ctx, numbers, c.store.Now())
}

// Latest returns the newest records in public, those with a picture first.
func (c *Catalogue) Latest(ctx context.Context, limit int) ([]dc.Record, error) {
	numbers, err := c.store.Public().Latest(ctx, limit, c.store.Now())
	if err != nil {
		return nil, err
	}
	return c.Records(ctx, numbers)
}
