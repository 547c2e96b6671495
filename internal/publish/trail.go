package publish

import (
	"context"
	"errors"

	"claru/store"
)

// TrailStep is all that a record's page tells of a collection.
type TrailStep struct {
	ID   int64
	Name string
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
	for _, above := range own.Above {
		trail = append(trail, TrailStep{above.ID, above.Name})
	}
	return append(trail, TrailStep{own.ID, own.Name}), nil
}
