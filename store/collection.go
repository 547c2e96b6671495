package store

import (
	"context"
	"database/sql"

	"claru/internal/dc"
	"claru/internal/serial"
)

// Collection is a group of records, which name it.
type Collection struct {
	ID       int64 // outlasts a renaming, and is never used again
	Name     string
	Defaults dc.Record // the profile and values that a new record starts with
	Pattern  serial.Pattern
	Counter  int64 // the last number that the pattern was given
	// MovingFrom is the name that some of its records still bear, if a renaming is unfinished.
	MovingFrom string
}

const selectCollection = `
	SELECT id, name, defaults, pattern, counter,
		coalesce((SELECT name FROM former_names WHERE collection = id AND moving), '')
	FROM collections `

func scanCollection(row scanner) (c Collection, err error) {
	var pattern string
	if err = row.Scan(&c.ID, &c.Name, (*document)(&c.Defaults), &pattern, &c.Counter, &c.MovingFrom); err == nil {
		c.Pattern, err = serial.Parse(pattern)
	}
	return c, err
}

// Collections returns every collection, by name.
func (s *Store) Collections(ctx context.Context) ([]Collection, error) {
	return queryAll(ctx, s.reader, scanCollection, selectCollection+`ORDER BY name COLLATE NOCASE, name`)
}

// CollectionNames returns the name of every collection, in order.
func (s *Store) CollectionNames(ctx context.Context) ([]string, error) {
	return queryAll(ctx, s.reader, scanValue[string], `SELECT name FROM collections ORDER BY name COLLATE NOCASE, name`)
}

// Collection returns the collection that has exactly this name, or else the one that last had it.
func (s *Store) Collection(ctx context.Context, name string) (Collection, error) {
	return collectionNamed(ctx, s.reader, name)
}

// CollectionByID returns a collection by its id.
func (s *Store) CollectionByID(ctx context.Context, id int64) (Collection, error) {
	return queryOne(ctx, s.reader, scanCollection, selectCollection+`WHERE id = ?`, id)
}

func collectionNamed(ctx context.Context, db querier, name string) (Collection, error) {
	return queryOne(ctx, db, scanCollection, selectCollection+`
		WHERE id = coalesce((SELECT id FROM collections WHERE name = ?1), (SELECT collection FROM former_names WHERE name = ?1))`, name)
}

// ensureCollection takes a record that a renaming has yet to reach for one of the renamed collection.
func ensureCollection(ctx context.Context, tx *sql.Tx, name string) error {
	if name == "" {
		return nil
	}
	_, err := tx.ExecContext(ctx, `
		INSERT INTO collections (name) SELECT ?1
		WHERE NOT EXISTS (SELECT 1 FROM collections WHERE name = ?1) AND NOT EXISTS (SELECT 1 FROM former_names WHERE name = ?1 AND moving)`, name)
	return err
}
