package collection

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"unicode/utf8"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/serial"
	"claru/store"
)

const maxCode = 40

// unsaved stands for the id of a new collection, since 0 is the parent of the roots.
const unsaved = -1

// CheckParent says why a collection, which is 0 if new, cannot sit in another, which is 0 for none.
func (t Tree) CheckParent(id, parent int64) error {
	line := t.Lineage(parent)
	switch {
	case parent != 0 && len(line) == 0:
		return msg.New("collection.parent.gone", msg.Args{})
	case slices.ContainsFunc(line, func(c store.Collection) bool { return c.ID == id }):
		return msg.New("collection.parent.cycle", msg.Args{})
	}
	return nil
}

// ReadCode returns a typed code as it is stored, for a collection that is to sit in a parent.
// It refuses a code that would give the collection, or one below it, the reference code of another.
func (t Tree) ReadCode(id, parent int64, typed string) (string, error) {
	code, before := dc.OneLine(typed), t.byID[id]
	if code == before.Code && parent == before.ParentID {
		return code, nil
	}
	whole := append(t.Lineage(parent), store.Collection{Code: code}).Reference()
	above := strings.TrimSuffix(whole, code)
	switch {
	case utf8.RuneCountInString(code) > maxCode:
		return "", msg.New("collection.code.long", msg.Args{Total: maxCode})
	case strings.Trim(code, "/") != code:
		return "", msg.New("collection.code.slash", msg.Args{})
	case above != "" && strings.HasPrefix(strings.ToLower(code), strings.ToLower(above)):
		return "", msg.New("collection.code.whole", msg.Args{Text: above})
	}
	return code, t.with(store.Collection{ID: id, ParentID: parent, Code: code}).checkReferences(id)
}

// with returns the tree as it would be with a collection added or replaced.
func (t Tree) with(changed store.Collection) Tree {
	all := slices.DeleteFunc(t.All(), func(c store.Collection) bool { return c.ID == changed.ID })
	changed.ID = cmp.Or(changed.ID, unsaved)
	return NewTree(append(all, changed))
}

// checkReferences compares the reference codes within a collection with those outside it.
func (t Tree) checkReferences(id int64) error {
	inside, references := map[int64]bool{}, map[string]bool{}
	for _, c := range t.Within(cmp.Or(id, unsaved)) {
		inside[c.ID], references[strings.ToLower(t.Reference(c.ID))] = true, true
	}
	for _, other := range t.All() {
		if reference := t.Reference(other.ID); reference != "" && !inside[other.ID] && references[strings.ToLower(reference)] {
			return msg.New("collection.code.taken", msg.Args{Text: reference, Name: other.Name})
		}
	}
	return nil
}

// NextCode proposes the code of a new collection in a parent: the first number that no item or collection there has.
// It is "" if the parent has no code.
func (c *Collections) NextCode(ctx context.Context, parent store.Collection) (string, error) {
	if !parent.Pattern.IsZero() {
		parent.Pattern, parent.Counter = serial.Pattern{}, 0
	}
	next, err := c.store.NextIdentifier(ctx, parent)
	return strings.TrimPrefix(next, parent.Reference()+"/"), err
}

// NameTaken words [store.ErrCollectionExists] for a collection that is to sit in a parent, or with 0 in none.
func (c *Collections) NameTaken(ctx context.Context, name string, parent int64) msg.Message {
	other, err := c.Named(ctx, name)
	if err != nil || parent == 0 && other.ParentID == 0 {
		return msg.New("collection.name.taken", msg.Args{})
	}
	var names []string
	for _, step := range other.Lineage() {
		names = append(names, step.Name)
	}
	return msg.New("collection.name.taken.nested", msg.Args{Name: strings.Join(names, " › ")})
}
