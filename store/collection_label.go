package store

import (
	"context"
	"database/sql"
)

// Label is a name that a collection has, or has had.
type Label struct {
	ID   int64
	Name string
}

func scanLabel(row scanner) (l Label, err error) {
	err = row.Scan(&l.ID, &l.Name)
	return l, err
}

// Labels reads and changes the names of collections.
type Labels struct{ store *Store }

// Labels returns the names of the collections.
func (s *Store) Labels() Labels { return Labels{s} }

// Present returns what each collection is called, in the order of the names.
func (l Labels) Present(ctx context.Context) ([]Label, error) {
	return queryAll(ctx, l.store.reader, scanLabel, `SELECT id, name FROM collections ORDER BY name COLLATE NOCASE, name`)
}

// Former returns what collections were called before. A name is given once, for the collection that last lost it.
func (l Labels) Former(ctx context.Context) ([]Label, error) {
	return queryAll(ctx, l.store.reader, scanLabel, `SELECT collection, name FROM former_names`)
}

// Of returns what a collection is called.
func (l Labels) Of(ctx context.Context, id int64) (string, error) {
	return queryOne(ctx, l.store.reader, scanValue[string], `SELECT name FROM collections WHERE id = ?`, id)
}

// Rename gives a collection another name. Its records are not touched, because they hold its id.
func (l Labels) Rename(ctx context.Context, id int64, name string) error {
	return l.store.write(ctx, func(tx *sql.Tx) error {
		before, err := queryOne(ctx, tx, scanValue[string], `SELECT name FROM collections WHERE id = ?`, id)
		if err != nil || before == name {
			return err
		}
		if err := checkCollectionName(ctx, tx, id, name); err != nil {
			return err
		}
		if err := execute(ctx, tx, `INSERT OR REPLACE INTO former_names (name, collection, moving) VALUES (?, ?, 0)`, before, id); err != nil {
			return err
		}
		return execute(ctx, tx, `UPDATE collections SET name = ? WHERE id = ?`, name, id)
	})
}
