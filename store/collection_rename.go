package store

import (
	"context"
	"database/sql"
)

// StartRename gives a collection its new name, and notes that its records have yet to follow.
// It returns [ErrStale] while an earlier renaming is unfinished.
func (s *Store) StartRename(ctx context.Context, id int64, name string) error {
	return s.write(ctx, func(tx *sql.Tx) error {
		c, err := queryOne(ctx, tx, scanCollection, selectCollection+`WHERE id = ?`, id)
		switch {
		case err != nil || c.Name == name:
			return err
		case c.MovingFrom != "":
			return ErrStale
		}
		if err := checkCollectionName(ctx, tx, id, name); err != nil {
			return err
		}
		if _, err := tx.ExecContext(ctx, `INSERT OR REPLACE INTO former_names (name, collection, moving) VALUES (?, ?, 1)`, c.Name, id); err != nil {
			return err
		}
		_, err = tx.ExecContext(ctx, `UPDATE collections SET name = ? WHERE id = ?`, name, id)
		return err
	})
}

// RecordsNaming returns, by number, up to limit records after the given one that name a collection, also from the bin.
func (s *Store) RecordsNaming(ctx context.Context, name string, after int64, limit int) ([]Saved, error) {
	return queryAll(ctx, s.reader, scanSaved,
		selectSaved+`WHERE number > ? AND document ->> 'collection' = ? ORDER BY number LIMIT ?`, after, name, limit)
}

// EndRename notes that a collection's records have followed it. It returns [ErrCollectionInUse] if one has not.
func (s *Store) EndRename(ctx context.Context, c Collection) error {
	return s.write(ctx, func(tx *sql.Tx) error {
		if err := checkUnnamed(ctx, tx, c.MovingFrom, c.MovingFrom); err != nil {
			return err
		}
		_, err := tx.ExecContext(ctx, `UPDATE former_names SET moving = 0 WHERE name = ? AND collection = ?`, c.MovingFrom, c.ID)
		return err
	})
}
