package store

import (
	"context"
	"database/sql"
	"errors"

	"claru/internal/dc"
	"claru/internal/serial"
)

// Collection is a group of records. It is known by its id, and its name is a label.
type Collection struct {
	ID       int64 // outlasts a renaming, and is never used again
	Name     string
	Defaults dc.Record // the profile and values that a new record starts with
	Pattern  serial.Pattern
	Counter  int64 // the last number that the pattern was given
	// MovingFrom is always empty, since a renaming is never unfinished.
	MovingFrom string

	ParentID int64  // the collection that it sits in, or 0
	Level    string // as EAD names it, or ""
	Code     string // its own part of the reference code
	Record   int64  // the record that describes it, or 0, as it also is while that record is in the bin or elsewhere
	Cover    int64  // the item whose picture was chosen to stand for it, or 0
	// InheritsProfile gives new records the profile of the collection above, if there is one, and not that of Defaults.
	InheritsProfile bool
	Above           Lineage // its ancestors, as they were when it was read
}

const selectCollection = `SELECT id, name, defaults, pattern, counter, coalesce(parent, 0), level, code, inherits_profile,
	coalesce((SELECT number FROM records WHERE number = collections.record AND collection = collections.id AND NOT binned), 0),
	coalesce((SELECT number FROM records WHERE number = collections.cover AND NOT binned), 0)
	FROM collections `

func scanCollection(row scanner) (c Collection, err error) {
	var pattern string
	err = row.Scan(&c.ID, &c.Name, (*document)(&c.Defaults), &pattern, &c.Counter,
		&c.ParentID, &c.Level, &c.Code, &c.InheritsProfile, &c.Record, &c.Cover)
	if err != nil {
		return c, err
	}
	c.Pattern, err = serial.Parse(pattern)
	return c, err
}

// Collections returns every collection, by name.
func (s *Store) Collections(ctx context.Context) ([]Collection, error) {
	all, err := queryAll(ctx, s.reader, scanCollection, selectCollection+`ORDER BY name COLLATE NOCASE, name`)
	if err != nil {
		return nil, err
	}
	return all, findAncestors(all)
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
	return collectionByID(ctx, s.reader, id)
}

func collectionByID(ctx context.Context, db querier, id int64) (Collection, error) {
	return oneCollection(ctx, db, `WHERE id = ?`, id)
}

func collectionNamed(ctx context.Context, db querier, name string) (Collection, error) {
	return oneCollection(ctx, db, `
		WHERE id = coalesce((SELECT id FROM collections WHERE name = ?1), (SELECT collection FROM former_names WHERE name = ?1))`, name)
}

// whereChangeGoes finds a change's collection from its id, its name and the change's job.
// An import stays with a collection that it made, although someone renames that meanwhile.
const whereChangeGoes = `WHERE id = coalesce(
	(SELECT id FROM collections WHERE id = ?1),
	(SELECT id FROM former_names JOIN collections ON id = collection WHERE former_names.name = ?2 AND job = ?3),
	(SELECT id FROM collections WHERE name = ?2))`

// placeInCollection gives a change the id and the present name of its collection, and makes the collection if need be.
func placeInCollection(ctx context.Context, tx *sql.Tx, change *Change) error {
	name := &change.Record.Collection
	if *name == "" {
		change.CollectionID = 0
		return nil
	}
	found, err := queryOne(ctx, tx, scanLabel, `SELECT id, name FROM collections `+whereChangeGoes, change.CollectionID, *name, change.Job)
	if errors.Is(err, ErrNotFound) {
		found, err = queryOne(ctx, tx, scanLabel, `INSERT INTO collections (name, job) VALUES (?, ?) RETURNING id, name`, *name, optional(change.Job))
	}
	change.CollectionID, *name = found.ID, found.Name
	return err
}
