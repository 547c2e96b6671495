package store

import (
	"context"
	"slices"
	"strings"
)

// Lineage is a collection and those above it, from the top down.
type Lineage []Collection

// Reference returns the last collection's whole reference code, such as P/1, or "" if it has no code of its own.
func (l Lineage) Reference() string {
	if len(l) == 0 || l[len(l)-1].Code == "" {
		return ""
	}
	var parts []string
	for _, c := range l {
		if c.Code != "" {
			parts = append(parts, c.Code)
		}
	}
	return strings.Join(parts, "/")
}

// lineage is empty for the id 0.
func lineage(ctx context.Context, db querier, id int64) (Lineage, error) {
	var line Lineage
	// Only a damaged catalogue has a cycle, but that must not hang a save.
	for id != 0 && !slices.ContainsFunc(line, func(c Collection) bool { return c.ID == id }) {
		c, err := collectionByID(ctx, db, id)
		if err != nil {
			return nil, err
		}
		line, id = append(line, c), c.ParentID
	}
	slices.Reverse(line)
	return line, nil
}
