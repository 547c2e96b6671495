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

// Update is [Store.UpdateCollection], and also stores the collection's parent, level and code.
func (a Arrangement) Update(ctx context.Context, c Collection, setCounter bool) error {
	return a.store.write(ctx, func(tx *sql.Tx) error {
		if err := place(ctx, tx, c.ID, c.Placing()); err != nil {
			return err
		}
		return updateCollection(ctx, tx, c, setCounter)
	})
}

// SetCover stores the item whose picture stands for a collection, or with 0 that there is none.
func (a Arrangement) SetCover(ctx context.Context, id, record int64) error {
	return executeOnRow(ctx, a.store.writer, `UPDATE collections SET cover = ? WHERE id = ?`, optional(record), id)
}

// Parents returns the parent of each collection that has one, by id.
func (a Arrangement) Parents(ctx context.Context) (map[int64]int64, error) {
	scan := func(row scanner) (c Collection, err error) {
		err = row.Scan(&c.ID, &c.ParentID)
		return c, err
	}
	children, err := queryAll(ctx, a.store.reader, scan, `SELECT id, parent FROM collections WHERE parent IS NOT NULL`)
	parents := make(map[int64]int64, len(children))
	for _, c := range children {
		parents[c.ID] = c.ParentID
	}
	return parents, err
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

// describes reports whether a change is of a collection's own record, or comes from a form that is to make one.
func (change Change) describes(c Collection) bool {
	if change.Record.Number != 0 {
		return change.Record.Number == c.Record
	}
	return c.ID != 0 && change.Form.Describes == c.ID
}

// adoptDescription makes a form's new record its collection's own, if the form was for that and nobody was quicker.
func adoptDescription(ctx context.Context, tx *sql.Tx, change Change, record int64) error {
	if change.Action != Created || change.Form.Describes == 0 || change.Form.Describes != change.CollectionID {
		return nil
	}
	c, err := collectionByID(ctx, tx, change.CollectionID)
	if err != nil || c.Record != 0 {
		return err
	}
	return describe(ctx, tx, c.ID, record)
}
