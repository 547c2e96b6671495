package collection

import (
	"context"

	"claru/store"
)

// Add stores a new collection and returns its id, or [store.ErrCollectionExists].
func (c *Collections) Add(ctx context.Context, collection store.Collection) (int64, error) {
	if err := CheckLevel(collection.Level); err != nil {
		return 0, err
	}
	return c.store.AddCollection(ctx, collection)
}

// Update stores a collection's defaults, pattern, parent, level and code, and its counter only if asked to, since
// saves move that. It may return [store.ErrCollectionCycle].
func (c *Collections) Update(ctx context.Context, collection store.Collection, setCounter bool) error {
	if err := CheckLevel(collection.Level); err != nil {
		return err
	}
	return c.store.Arrangement().Update(ctx, collection, setCounter)
}

// Rename gives a collection another name, or returns [store.ErrCollectionExists]. No record gets a revision.
func (c *Collections) Rename(ctx context.Context, id int64, name string) error {
	return c.store.Labels().Rename(ctx, id, name)
}

// Remove removes a collection, or returns [store.ErrCollectionInUse] if it has records, in the bin or out of it,
// or [store.ErrCollectionDeposited]. Its children move up to its parent, and keep their reference codes.
func (c *Collections) Remove(ctx context.Context, id int64) error {
	return c.store.RemoveCollection(ctx, id)
}
