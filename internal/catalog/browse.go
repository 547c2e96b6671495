package catalog

import (
	"context"
	"slices"

	"claru/internal/profile"
	"claru/internal/search"
)

// Headings returns all the distinct values of a kind among the records of a search, the most used first.
func (c *Catalog) Headings(ctx context.Context, request search.Request, kind search.Kind) ([]search.Heading, error) {
	counts, err := c.Matching(request).Count(ctx, kind)
	return counts.Headings[kind], err
}

// ProfilesOf returns the profiles that some counted records are in, in the order in which profiles are listed.
func (e *Engine) ProfilesOf(counts search.Counts) profile.Set {
	return slices.DeleteFunc(slices.Clone(e.Profiles), func(p *profile.Profile) bool {
		return !slices.ContainsFunc(counts.Headings[search.Profile], func(h search.Heading) bool { return e.Profiles.Of(h.Text) == p })
	})
}
