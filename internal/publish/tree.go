package publish

import (
	"cmp"
	"context"
	"slices"
	"time"

	"claru/internal/collection"
	"claru/store"
)

// Tree is the collections that have a record in public, in themselves or below. A collection's Record is given only
// if that is in public. Its Cover is the chosen record if strangers get its picture, or else the first such record.
type Tree struct {
	collection.Tree
	Total  int // of the records in public, in a collection or not
	counts map[int64]int
}

// Count returns how many records a collection and those below it have in public.
func (t Tree) Count(id int64) int { return t.counts[id] }

// Collections returns the collections that strangers may know of now.
func (c *Catalogue) Collections(ctx context.Context) (Tree, error) {
	now := c.store.Now()
	tallies, err := c.talliesAt(ctx, now)
	if err != nil {
		return Tree{}, err
	}
	all, err := c.store.Public().Collections(ctx, now)
	if err != nil {
		return Tree{}, err
	}
	tree, whole, pictured := Tree{counts: map[int64]int{}}, collection.NewTree(all), map[int64]int64{}
	for _, tally := range tallies {
		tree.Total += tally.Records
		for _, above := range whole.Lineage(tally.Collection) {
			tree.counts[above.ID] += tally.Records
			pictured[above.ID] = cmp.Or(pictured[above.ID], tally.FirstPictured)
		}
	}
	all = slices.DeleteFunc(all, func(one store.Collection) bool { return tree.counts[one.ID] == 0 })
	for i, one := range all {
		all[i].Cover = cmp.Or(one.Cover, pictured[one.ID])
	}
	tree.Tree = collection.NewTree(all)
	return tree, nil
}

func (c *Catalogue) talliesAt(ctx context.Context, now time.Time) ([]store.Tally, error) {
	c.counting.Lock()
	defer c.counting.Unlock()
	edition, err := c.store.Public().Edition(ctx, now)
	if err != nil || edition == c.counted {
		return c.tallies, err
	}
	tallies, err := c.store.Public().Tallies(ctx, now)
	if err != nil {
		return nil, err
	}
	c.counted, c.tallies = edition, tallies
	return tallies, nil
}
