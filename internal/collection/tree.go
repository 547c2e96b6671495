package collection

import (
	"context"
	"slices"

	"claru/internal/natural"
	"claru/store"
)

// Tree is every collection as they nested at one moment. An id that it does not hold gives empty answers.
type Tree struct {
	byID     map[int64]store.Collection
	children map[int64][]store.Collection // the roots are under 0
}

// Tree returns the collections as they nest now.
func (c *Collections) Tree(ctx context.Context) (Tree, error) {
	all, err := c.store.Collections(ctx)
	return NewTree(all), err
}

// NewTree arranges collections. Those that have no code follow their siblings that have, in the order given.
func NewTree(all []store.Collection) Tree {
	t := Tree{byID: map[int64]store.Collection{}, children: map[int64][]store.Collection{}}
	var coded, uncoded []store.Collection
	for _, c := range all {
		t.byID[c.ID] = c
		if c.Code == "" {
			uncoded = append(uncoded, c)
		} else {
			coded = append(coded, c)
		}
	}
	natural.Sort(coded, func(c store.Collection) string { return c.Code })
	for _, c := range slices.Concat(coded, uncoded) {
		t.children[c.ParentID] = append(t.children[c.ParentID], c)
	}
	return t
}

// Find returns the collection with an id.
func (t Tree) Find(id int64) (store.Collection, bool) {
	c, found := t.byID[id]
	return c, found
}

// Roots returns the collections that sit in no other, in reference order.
func (t Tree) Roots() []store.Collection { return t.Children(0) }

// Children returns the collections that sit directly in one, in reference order.
func (t Tree) Children(id int64) []store.Collection { return slices.Clone(t.children[id]) }

// Ancestors returns the collections above one, from the top down.
func (t Tree) Ancestors(id int64) []store.Collection { return t.Lineage(t.byID[id].ParentID) }

// Lineage returns a collection's ancestors and then itself.
func (t Tree) Lineage(id int64) store.Lineage {
	var line store.Lineage
	for c, found := t.byID[id]; found && len(line) < len(t.byID); c, found = t.byID[c.ParentID] {
		line = append(line, c)
	}
	slices.Reverse(line)
	return line
}

// Within returns a collection and all that are below it, each before its children, in reference order.
func (t Tree) Within(id int64) []store.Collection {
	c, found := t.byID[id]
	if !found {
		return nil
	}
	return t.appendBelow([]store.Collection{c}, id)
}

// All returns every collection, each before its children, in reference order.
func (t Tree) All() []store.Collection { return t.appendBelow(nil, 0) }

func (t Tree) appendBelow(list []store.Collection, id int64) []store.Collection {
	for _, child := range t.children[id] {
		if len(list) < len(t.byID) { // which ends the cycle that a damaged catalogue may have
			list = t.appendBelow(append(list, child), child.ID)
		}
	}
	return list
}

// Reference returns a collection's whole reference code, such as P/1, or "" if it has no code of its own.
func (t Tree) Reference(id int64) string { return t.Lineage(id).Reference() }
