package publish

import (
	"cmp"
	"slices"

	"claru/internal/search"
)

// Branches returns the collections by which a search can next be narrowed, the fullest first: the outermost ones
// below any that it is in already. It is given the number of results that each collection itself holds.
func (t Tree) Branches(request search.Request, direct []search.Heading) (branches []search.Heading) {
	held := make(map[string]int, len(direct))
	for _, heading := range direct {
		held[heading.Text] = heading.Count
	}
	var from int64
	for _, one := range t.All() { // parents come before their children
		if slices.Contains(request.Filters, search.Filter{Kind: search.Within, Text: one.Name}) {
			from = one.ID
		}
	}
	for _, child := range t.Children(from) {
		branch := search.Heading{Tag: search.Tag{Kind: search.Within, Text: child.Name}}
		for _, below := range t.Within(child.ID) {
			branch.Count += held[below.Name]
		}
		if branch.Count > 0 {
			branches = append(branches, branch)
		}
	}
	slices.SortStableFunc(branches, func(a, b search.Heading) int { return cmp.Compare(b.Count, a.Count) })
	return branches
}
