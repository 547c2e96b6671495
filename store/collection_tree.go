package store

import (
	"context"
	"database/sql"
	"errors"
)

// Why a placing is refused.
var (
	ErrCollectionCycle = errors.New("a collection cannot sit in itself or in one that is below it")
	ErrRecordElsewhere = errors.New("the record is not in the collection")
)

// Placing is where a collection stands among the others, and which record describes it. The fields are [Collection]'s.
type Placing struct {
	ParentID int64
	Level    string
	Code     string
	Record   int64
}

// Placing returns where the collection stands now.
func (c Collection) Placing() Placing { return Placing{c.ParentID, c.Level, c.Code, c.Record} }

// Arrangement changes how collections nest and are described.
type Arrangement struct{ store *Store }

// Arrangement returns the arrangement of the collections.
func (s *Store) Arrangement() Arrangement { return Arrangement{s} }

// Place stores a collection's placing. It returns [ErrNotFound] if the collection or its parent has gone.
func (a Arrangement) Place(ctx context.Context, id int64, p Placing) error {
	return a.store.write(ctx, func(tx *sql.Tx) error {
		before, err := collectionByID(ctx, tx, id)
		if err != nil {
			return err
		}
		if err := place(ctx, tx, id, p); err != nil {
			return err
		}
		if p.Record == before.Record {
			return nil // which keeps the tie to a record that is in the bin
		}
		return describe(ctx, tx, id, p.Record)
	})
}

// place stores all of a placing but its record.
func place(ctx context.Context, tx *sql.Tx, id int64, p Placing) error {
	above, err := lineage(ctx, tx, p.ParentID)
	if err != nil {
		return err
	}
	for _, c := range above {
		if c.ID == id {
			return ErrCollectionCycle
		}
	}
	return execute(ctx, tx, `UPDATE collections SET parent = ?, level = ?, code = ? WHERE id = ?`, optional(p.ParentID), p.Level, p.Code, id)
}

func describe(ctx context.Context, tx *sql.Tx, id, record int64) error {
	inside, err := queryOne(ctx, tx, scanValue[bool], `SELECT EXISTS (SELECT 1 FROM records WHERE number = ? AND collection = ?)`, record, id)
	if err != nil {
		return err
	}
	if record != 0 && !inside {
		return ErrRecordElsewhere
	}
	return execute(ctx, tx, `UPDATE collections SET record = ? WHERE id = ?`, optional(record), id)
}
