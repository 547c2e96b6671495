package publish

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"time"

	"claru/internal/collection"
	"claru/internal/publicity"
	"claru/store"
)

// Tree is the collections that have a record in public, in themselves or below. A collection's Record is given only
// if that is in public. Its Cover is the chosen record if strangers get its picture, or else the first such record.
type Tree struct {
	collection.Tree
	Total  int // of the records in public, in a collection or not
	counts map[int64]int
	names  map[int64]publicity.CollectionName
}

// Count returns how many records a collection and those below it have in public.
func (t Tree) Count(id int64) int { return t.counts[id] }

// Name returns what strangers call a collection.
func (t Tree) Name(id int64) publicity.CollectionName { return t.names[id] }

// Labelled finds a collection by the staff's name for it, which is how records and filters refer to it.
func (t Tree) Labelled(label string) (store.Collection, bool) {
	for _, one := range t.All() {
		if one.Name == label {
			return one, true
		}
	}
	return store.Collection{}, false
}

// Descriptions returns those of the records that [Tree.Count] counts which describe a collection.
func (t Tree) Descriptions(id int64) (numbers []int64) {
	for _, one := range t.Within(id) {
		if one.Record != 0 {
			numbers = append(numbers, one.Record)
		}
	}
	return numbers
}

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
	tree.names, err = c.namesOf(ctx, all)
	return tree, err
}

func (c *Catalogue) namesOf(ctx context.Context, collections []store.Collection) (map[int64]publicity.CollectionName, error) {
	names, described := make(map[int64]publicity.CollectionName, len(collections)), map[int64]store.Collection{}
	for _, one := range collections {
		names[one.ID] = publicity.CollectionName{Label: one.Name}
		if one.Record != 0 {
			described[one.Record] = one
		}
	}
	if len(described) == 0 {
		return names, nil
	}
	records, err := c.Records(ctx, slices.Collect(maps.Keys(described)))
	for _, record := range records {
		one := described[record.Number]
		names[one.ID] = publicity.NameCollection(one.Name, record)
	}
	return names, err
}
