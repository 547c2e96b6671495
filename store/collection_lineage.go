package store

import (
	"context"
	"slices"
	"strings"

	"claru/internal/serial"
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

// Lineage returns the collection's ancestors and then itself.
func (c Collection) Lineage() Lineage { return append(slices.Clip(c.Above), c) }

// Reference returns the collection's whole reference code, or "" if it has no code of its own.
func (c Collection) Reference() string { return c.Lineage().Reference() }

// PatternInUse returns the pattern that numbers the collection's records: its own, or else its reference code and a number.
func (c Collection) PatternInUse() serial.Pattern {
	if !c.Pattern.IsZero() || c.Code == "" {
		return c.Pattern
	}
	return serial.Pattern{Before: c.Reference() + "/", Digits: 1}
}

// oneCollection reads a collection with its ancestors.
func oneCollection(ctx context.Context, db querier, where string, args ...any) (Collection, error) {
	c, err := queryOne(ctx, db, scanCollection, selectCollection+where, args...)
	if err != nil {
		return c, err
	}
	c.Above, err = lineage(ctx, db, c.ParentID)
	return c, err
}

// findAncestors fills in the ancestors of every collection.
func findAncestors(all []Collection) (err error) {
	byID := make(map[int64]Collection, len(all))
	for _, c := range all {
		byID[c.ID] = c
	}
	for i, c := range all {
		all[i].Above, err = climb(c.ParentID, func(id int64) (Collection, error) { return byID[id], nil })
		if err != nil {
			return err
		}
	}
	return nil
}

// lineage is empty for the id 0.
func lineage(ctx context.Context, db querier, id int64) (Lineage, error) {
	return climb(id, func(id int64) (Collection, error) {
		return queryOne(ctx, db, scanCollection, selectCollection+`WHERE id = ?`, id)
	})
}

func climb(id int64, read func(id int64) (Collection, error)) (Lineage, error) {
	var line Lineage
	// Only a damaged catalogue has a cycle, but that must not hang a save.
	for id != 0 && !slices.ContainsFunc(line, func(c Collection) bool { return c.ID == id }) {
		c, err := read(id)
		if err != nil {
			return nil, err
		}
		line, id = append(line, c), c.ParentID
	}
	slices.Reverse(line)
	for i := range line {
		line[i].Above = line[:i:i]
	}
	return line, nil
}

// withNextCodes goes down from the collection ?1 as far as the first code on each branch.
const withNextCodes = `
	WITH RECURSIVE below (id, code) AS (
		SELECT id, code FROM collections WHERE parent = ?1
		UNION SELECT collections.id, collections.code FROM below JOIN collections ON parent = below.id WHERE below.code = '') `

// referencesBelow returns, in lower case, the codes that the collections in one have taken from among its items' codes.
func referencesBelow(ctx context.Context, db querier, c Collection) (Reserved, error) {
	if c.Code == "" {
		return Reserved{}, nil
	}
	codes, err := queryAll(ctx, db, scanValue[string], withNextCodes+`SELECT code FROM below WHERE code != ''`, c.ID)
	taken, reference := Reserved{}, c.Reference()
	for _, code := range codes {
		first, _, _ := strings.Cut(code, "/")
		taken[strings.ToLower(reference+"/"+first)] = true
	}
	return taken, err
}
