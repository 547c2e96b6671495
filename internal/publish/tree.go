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

// Collections returns the collections that strangers may know of now. The answer is kept until something changes.
func (c *Catalogue) Collections(ctx context.Context) (Tree, error) {
	now := c.store.Now()
	edition, err := c.store.Public().Edition(ctx, now)
	if err != nil {
		return Tree{}, err
	}
	c.arranging.Lock()
	defer c.arranging.Unlock()
	if edition == c.arranged {
		return c.tree, nil
	}
	tree, err := c.arrange(ctx, now)
	if err == nil {
		c.arranged, c.tree = edition, tree
	}
	return tree, err
}

func (c *Catalogue) arrange(ctx context.Context, now time.Time) (Tree, error) {
	index, err := c.finder.Index(ctx)
	if err != nil {
		return Tree{}, err
	}
	all, err := c.store.Public().Collections(ctx, now)
	if err != nil {
		return Tree{}, err
	}
	sizes, total := index.CollectionSizes(now.UnixMilli())
	tree, whole, covers := Tree{Total: total, counts: map[int64]int{}}, collection.NewTree(all), map[int64]int64{}
	for _, one := range whole.All() { // each before those below it, so its own cover comes first
		for _, above := range whole.Lineage(one.ID) {
			tree.counts[above.ID] += sizes[one.ID]
			covers[above.ID] = cmp.Or(covers[above.ID], one.Cover)
		}
	}
	all = slices.DeleteFunc(all, func(one store.Collection) bool { return tree.counts[one.ID] == 0 })
	for i, one := range all {
		all[i].Cover = covers[one.ID]
	}
	tree.Tree = collection.NewTree(all)
	return tree, nil
}
