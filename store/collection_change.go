package store

import (
	"context"
	"database/sql"
	"errors"
	"strings"
)

// Why a change to a collection is refused.
var (
	ErrCollectionExists = errors.New("another collection has that name")
	ErrCollectionInUse  = errors.New("the collection has records")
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
		return tx.QueryRowContext(ctx, `INSERT INTO collections (name, defaults, pattern, counter) VALUES (?, ?, ?, ?) RETURNING id`,
			c.Name, defaults, c.Pattern.String(), c.Counter).Scan(&id)
	})
	return id, err
}

// UpdateCollection stores a collection's defaults and pattern, and its counter only if asked to, since saves move that.
func (s *Store) UpdateCollection(ctx context.Context, c Collection, setCounter bool) error {
	defaults, err := encode(c.Defaults)
	if err != nil {
		return err
	}
	_, err = queryOne(ctx, s.writer, scanValue[int64], `
		UPDATE collections SET defaults = ?, pattern = ?, counter = iif(?, ?, counter), job = NULL WHERE id = ? RETURNING id`,
		defaults, c.Pattern.String(), setCounter, c.Counter, c.ID)
	return err
}

// RemoveCollection removes a collection that has no records, in the bin or out of it.
func (s *Store) RemoveCollection(ctx context.Context, id int64) error {
	return s.write(ctx, func(tx *sql.Tx) error {
		inUse, err := queryOne(ctx, tx, scanValue[bool], `SELECT EXISTS (SELECT 1 FROM records WHERE collection = ?)`, id)
		if err != nil {
			return err
		}
		if inUse {
			return ErrCollectionInUse
		}
		return found(tx.ExecContext(ctx, `DELETE FROM collections WHERE id = ?`, id))
	})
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
