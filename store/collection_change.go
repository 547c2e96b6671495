package store

import (
	"context"
	"database/sql"
	"errors"
	"strings"
)

// Why a change to a collection is refused.
var (
	ErrCollectionExists    = errors.New("another collection has that name")
	ErrCollectionInUse     = errors.New("the collection has records")
	ErrCollectionDeposited = errors.New("the collection has deposits")
)

// AddCollection stores a new collection and returns its id.
func (s *Store) AddCollection(ctx context.Context, c Collection) (id int64, err error) {
	defaults, err := encode(c.Defaults)
	if err != nil {
		return 0, err
	}
	err = s.write(ctx, func(tx *sql.Tx) error {
		if err := checkCollectionName(ctx, tx, 0, c.Name); err != nil {
			return err
		}
		id, err = queryOne(ctx, tx, scanValue[int64], `
			INSERT INTO collections (name, defaults, pattern, counter, inherits_profile) VALUES (?, ?, ?, ?, ?) RETURNING id`,
			c.Name, defaults, c.Pattern.String(), c.Counter, c.InheritsProfile)
		if err != nil {
			return err
		}
		return place(ctx, tx, id, c.Placing())
	})
	return id, err
}

// UpdateCollection stores a collection's defaults and pattern, and its counter only if asked to, since saves move that.
func (s *Store) UpdateCollection(ctx context.Context, c Collection, setCounter bool) error {
	return updateCollection(ctx, s.writer, c, setCounter)
}

func updateCollection(ctx context.Context, db querier, c Collection, setCounter bool) error {
	defaults, err := encode(c.Defaults)
	if err != nil {
		return err
	}
	_, err = queryOne(ctx, db, scanValue[int64], `
		UPDATE collections SET defaults = ?, pattern = ?, counter = iif(?, ?, counter), inherits_profile = ?, job = NULL
		WHERE id = ? RETURNING id`,
		defaults, c.Pattern.String(), setCounter, c.Counter, c.InheritsProfile, c.ID)
	return err
}

// RemoveCollection removes a collection that has no deposits, and no records in the bin or out of it.
func (s *Store) RemoveCollection(ctx context.Context, id int64) error {
	return s.write(ctx, func(tx *sql.Tx) error {
		deposited, err := queryOne(ctx, tx, scanValue[bool], `SELECT ? IN (`+depositedCollections+`)`, id)
		if err != nil {
			return err
		}
		if deposited {
			return ErrCollectionDeposited
		}
		inUse, err := queryOne(ctx, tx, scanValue[bool], `SELECT EXISTS (SELECT 1 FROM records WHERE collection = ?)`, id)
		if err != nil {
			return err
		}
		if inUse {
			return ErrCollectionInUse
		}
		return removeCollection(ctx, tx, id)
	})
}

// removeCollection moves a collection's children up to its parent. Its code goes into theirs, so that their
// reference codes, and all those below, stay as they were.
func removeCollection(ctx context.Context, tx *sql.Tx, id int64) error {
	gone, err := collectionByID(ctx, tx, id)
	if err != nil {
		return err
	}
	err = execute(ctx, tx, withNextCodes+`
		UPDATE collections SET code = ?2 || '/' || code WHERE ?2 != '' AND id IN (SELECT id FROM below WHERE code != '')`, id, gone.Code)
	if err != nil {
		return err
	}
	if err := execute(ctx, tx, `UPDATE collections SET parent = ? WHERE parent = ?`, optional(gone.ParentID), id); err != nil {
		return err
	}
	return execute(ctx, tx, `DELETE FROM collections WHERE id = ?`, id)
}

// checkCollectionName refuses a name that a collection other than the given one has, in any letter case.
func checkCollectionName(ctx context.Context, tx *sql.Tx, id int64, name string) error {
	others := queryEach(ctx, tx, scanValue[string], `SELECT name FROM collections WHERE id != ?`, id)
	for other, err := range others {
		if err != nil {
			return err
		}
		if strings.EqualFold(other, name) {
			return ErrCollectionExists
		}
	}
	return nil
}
