package store

import "context"

// A renaming was once three steps. These keep the programs that take them working.

// StartRename is [Labels.Rename]. It leaves nothing more to do.
func (s *Store) StartRename(ctx context.Context, id int64, name string) error {
	return s.Labels().Rename(ctx, id, name)
}

// RecordsNaming returns, by number, up to limit records after the given one that are in the collection with a name, also from the bin.
func (s *Store) RecordsNaming(ctx context.Context, name string, after int64, limit int) ([]Saved, error) {
	return queryAll(ctx, s.reader, scanSaved, selectSaved+`
		WHERE number > ? AND records.collection = (SELECT id FROM collections WHERE name = ?) ORDER BY number LIMIT ?`, after, name, limit)
}

// EndRename does nothing, since [Store.StartRename] finishes the work.
func (s *Store) EndRename(context.Context, Collection) error { return nil }
