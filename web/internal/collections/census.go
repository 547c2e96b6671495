package collections

import (
	"context"

	"claru/internal/collection"
	"claru/internal/search"
	"claru/store"
	"claru/views"
	collectionview "claru/views/collections"
	"claru/web/internal/present"
)

// census is the collections, and their records outside the bin. The zero census counts none.
type census struct {
	tree           collection.Tree
	sizes          map[string]int // by the collection's name
	total, unfiled int
}

func (h *Handler) takeCensus(ctx context.Context) (census, error) {
	tree, err := h.Collections.Tree(ctx)
	if err != nil {
		return census{}, err
	}
	counts, err := h.Finder.Matching(search.Request{}).Count(ctx, search.Collection)
	s := census{tree: tree, sizes: map[string]int{}, total: counts.Total, unfiled: counts.Total}
	for _, heading := range counts.Headings[search.Collection] {
		s.sizes[heading.Text] = heading.Count
		s.unfiled -= heading.Count
	}
	return s, err
}

func (s census) counted(c store.Collection) collectionview.Counted {
	within := s.tree.Within(c.ID)
	counted := collectionview.Counted{Entry: present.Collection(c), Records: s.sizes[c.Name], HasChildren: len(within) > 1}
	for _, below := range within {
		counted.Within += s.sizes[below.Name]
	}
	return counted
}

func (s census) line(c store.Collection) views.Collection {
	return views.Collection{ID: c.ID, Name: c.Name, Records: s.sizes[c.Name], Place: s.counted(c), Depth: len(c.Above), Described: c.Record != 0}
}
