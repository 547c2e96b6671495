package setup

import (
	"context"
	"encoding/json"
	"sync"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/termlist"
	"claru/store"
)

// SetLocalList stores a field's list in place of any that it had, and puts it to use.
func (s *Setup) SetLocalList(ctx context.Context, term dc.Term, entries []termlist.Entry) error {
	data, err := json.Marshal(entries)
	if err != nil {
		return err
	}
	s.changing.Lock()
	defer s.changing.Unlock()
	return s.apply(ctx, func(ctx context.Context) error {
		return s.store.SetLocalList(ctx, store.LocalList{Term: term.Plain(), Entries: string(data)})
	})
}

// RemoveLocalList stops a field's list from being suggested. Records keep their values.
func (s *Setup) RemoveLocalList(ctx context.Context, term dc.Term) error {
	s.changing.Lock()
	defer s.changing.Unlock()
	return s.apply(ctx, func(ctx context.Context) error { return s.store.RemoveLocalList(ctx, term.Plain()) })
}

func (s *Setup) loadLists(ctx context.Context, e *engine.Engine) error {
	stored, err := s.store.LocalLists(ctx)
	e.Lists = engine.Lists{}
	for _, list := range stored {
		e.Lists[list.Term] = sync.OnceValue(func() termlist.List {
			var entries []termlist.Entry
			_ = json.Unmarshal([]byte(list.Entries), &entries) // a damaged list shows as empty, and can be replaced
			return termlist.New(entries)
		})
	}
	return err
}
