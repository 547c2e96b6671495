package catalog

import (
	"context"
	"encoding/json"
	"maps"
	"slices"
	"sync"

	"claru/internal/dc"
	"claru/internal/termlist"
	"claru/store"
)

// localLists unpacks each list when it is first wanted, so that no command waits for it.
type localLists map[dc.Term]func() termlist.List

// LocalList returns the institution's own terms for a field, which may be none.
// A role, or a qualified name such as dc:subject.other, shares the list of its element unless it has one itself.
func (e *Engine) LocalList(term dc.Term) termlist.List {
	for term = term.Plain(); term != ""; term = term.Refines() {
		if list, found := e.lists[term]; found {
			return list()
		}
		if term.IsStandard() {
			break
		}
	}
	return termlist.List{}
}

// ListedTerms returns the terms that have a local list of their own.
func (e *Engine) ListedTerms() []dc.Term { return slices.Sorted(maps.Keys(e.lists)) }

// SetLocalList stores a field's list in place of any that it had, and puts it to use.
func (c *Catalog) SetLocalList(ctx context.Context, term dc.Term, entries []termlist.Entry) error {
	data, err := json.Marshal(entries)
	if err != nil {
		return err
	}
	return c.configure(ctx, func(*Engine) (bool, error) {
		return false, c.Store.SetLocalList(ctx, store.LocalList{Term: term.Plain(), Entries: string(data)})
	})
}

// RemoveLocalList stops a field's list from being suggested. Records keep their values.
func (c *Catalog) RemoveLocalList(ctx context.Context, term dc.Term) error {
	return c.configure(ctx, func(*Engine) (bool, error) { return false, c.Store.RemoveLocalList(ctx, term.Plain()) })
}

func (c *Catalog) loadLists(ctx context.Context, engine *Engine) error {
	stored, err := c.Store.LocalLists(ctx)
	engine.lists = localLists{}
	for _, list := range stored {
		engine.lists[list.Term] = sync.OnceValue(func() termlist.List {
			var entries []termlist.Entry
			_ = json.Unmarshal([]byte(list.Entries), &entries) // a damaged list shows as empty, and can be replaced
			return termlist.New(entries)
		})
	}
	return err
}
