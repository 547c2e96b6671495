package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
)

// Nesting is the place that an imported hierarchy gives a new record.
type Nesting struct {
	// Lineage ends with the record's collection. Those that do not exist are made, with their names, levels and codes.
	Lineage Lineage
	// Describes makes the record the description of that collection, unless it has one.
	Describes bool
}

// makeLineage makes what is missing of a change's nesting, and puts the change in the last collection. It moves none.
func makeLineage(ctx context.Context, tx *sql.Tx, change *Change) error {
	var parent int64
	for _, c := range change.Nesting.Lineage {
		id, err := queryOne(ctx, tx, scanValue[int64], `SELECT id FROM collections `+whereChangeGoes, c.ID, c.Name, change.Job)
		if errors.Is(err, ErrNotFound) {
			id, err = queryOne(ctx, tx, scanValue[int64], `
				INSERT INTO collections (name, job, parent, level, code) VALUES (?, ?, ?, ?, ?) RETURNING id`,
				c.Name, optional(change.Job), optional(parent), c.Level, c.Code)
		}
		if err != nil {
			return fmt.Errorf("make the collection %q: %w", c.Name, err)
		}
		parent, change.CollectionID = id, id
	}
	return nil
}

func describeIfUndescribed(ctx context.Context, tx *sql.Tx, saved Saved) error {
	c, err := collectionByID(ctx, tx, saved.CollectionID)
	if err != nil || c.Record != 0 {
		return err
	}
	return describe(ctx, tx, c.ID, saved.Record.Number)
}
