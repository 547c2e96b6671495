package publish

import (
	"context"
	"slices"

	"claru/internal/search"
	"claru/store"
)

// WithPresentNames returns a request whose filters call collections what they are called now, and whether any had
// a former name. Only collections that are in public count, so the answer tells nothing of the others.
func (c *Catalogue) WithPresentNames(ctx context.Context, request search.Request) (present search.Request, renamed bool, err error) {
	if !slices.ContainsFunc(request.Filters, search.Filter.NamesCollection) {
		return request, false, nil
	}
	tree, err := c.Collections(ctx)
	if err != nil {
		return request, false, err
	}
	former, err := c.store.Labels().Former(ctx)
	if err != nil {
		return request, false, err
	}
	present, all := request, tree.All()
	for _, filter := range request.Filters {
		i := slices.IndexFunc(former, func(label store.Label) bool { return label.Name == filter.Text })
		if i < 0 || !filter.NamesCollection() || slices.ContainsFunc(all, func(one store.Collection) bool { return one.Name == filter.Text }) {
			continue
		}
		if one, inPublic := tree.Find(former[i].ID); inPublic {
			present, renamed = present.Without(filter).With(search.Filter{Kind: filter.Kind, Text: one.Name}), true
		}
	}
	return present, renamed, nil
}
