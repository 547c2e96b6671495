package publish

import (
	"context"
	"errors"

	"claru/internal/publicity"
	"claru/store"
)

// TrailStep is all that a record's page tells of a collection.
type TrailStep struct {
	ID     int64
	Name   publicity.CollectionName
	Record int64 // that describes it, or 0
}

// Trail returns the collections from the top down to the given one, which must be that of a record in public.
// Each is then in the [Tree], which costs more to read.
func (c *Catalogue) Trail(ctx context.Context, collectionID int64) (trail []TrailStep, err error) {
	own, err := c.store.CollectionByID(ctx, collectionID)
	if errors.Is(err, store.ErrNotFound) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	lineage := own.Lineage()
	names, err := c.namesOf(ctx, lineage)
	for _, one := range lineage {
		trail = append(trail, TrailStep{one.ID, names[one.ID], one.Record})
	}
	return trail, err
}

// Neighbours returns the records in public on either side of one in its collection, by number.
func (c *Catalogue) Neighbours(ctx context.Context, collectionID, number int64) (store.Neighbours, error) {
	return c.store.Public().Neighbours(ctx, collectionID, number, c.store.Now())
}
