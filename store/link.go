package store

import (
	"context"
	"database/sql"
	"time"
)

// PutLink stores a one-time link in place of the account's earlier one.
func (s *Store) PutLink(ctx context.Context, tokenHash []byte, user int64, expires time.Time) error {
	return executeOnRow(ctx, s.writer, `
		INSERT OR REPLACE INTO links (token_hash, user, expires)
		SELECT ?, id, ? FROM users WHERE id = ? AND NOT disabled`, tokenHash, expires.UnixMilli(), user)
}

// PutFirstLink stores the link that creates the first account, in place of any earlier one.
// It stores nothing, and reports false, if there is an account already.
func (s *Store) PutFirstLink(ctx context.Context, tokenHash []byte, expires time.Time) (stored bool, err error) {
	err = s.write(ctx, func(tx *sql.Tx) error {
		stored, err = queryOne(ctx, tx, scanValue[bool], `SELECT NOT EXISTS (SELECT 1 FROM users)`)
		if err != nil || !stored {
			return err
		}
		if err := execute(ctx, tx, `DELETE FROM links`); err != nil {
			return err
		}
		return execute(ctx, tx, `INSERT INTO links (token_hash, expires) VALUES (?, ?)`, tokenHash, expires.UnixMilli())
	})
	return stored, err
}

// LinkUser returns the ID of the account that a link is for, or zero if it creates the first.
func (s *Store) LinkUser(ctx context.Context, tokenHash []byte, now time.Time) (int64, error) {
	return linkUser(ctx, s.reader, tokenHash, now)
}

// LinkExpiry returns when an account's link expires, or [ErrNotFound] if the link is not its present one.
func (s *Store) LinkExpiry(ctx context.Context, tokenHash []byte, user int64, now time.Time) (time.Time, error) {
	expires, err := queryOne(ctx, s.reader, scanValue[int64],
		`SELECT expires FROM links WHERE token_hash = ? AND user = ? AND expires > ?`, tokenHash, user, now.UnixMilli())
	return time.UnixMilli(expires), err
}

// UseLink gives user's password to the account that the link is for, or adds user as the first account.
// Either way the link is then gone.
func (s *Store) UseLink(ctx context.Context, tokenHash []byte, user User, now time.Time) (User, error) {
	err := s.write(ctx, func(tx *sql.Tx) error {
		id, err := linkUser(ctx, tx, tokenHash, now)
		if err != nil {
			return err
		}
		if id != 0 {
			return setPasswordHash(ctx, tx, id, user.PasswordHash)
		}
		user, err = insertUser(ctx, tx, user)
		return err
	})
	return user, err
}

func linkUser(ctx context.Context, db querier, tokenHash []byte, now time.Time) (int64, error) {
	return queryOne(ctx, db, scanValue[int64],
		`SELECT coalesce(user, 0) FROM links WHERE token_hash = ? AND expires > ?`, tokenHash, now.UnixMilli())
}
