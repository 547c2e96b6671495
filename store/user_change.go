package store

import (
	"context"
	"database/sql"
	"errors"
)

// ErrLastAdmin is returned for a change that would leave no administrator who can sign in.
var ErrLastAdmin = errors.New("the last administrator must stay")

// SetRole changes what a person may do, from their next request.
func (s *Store) SetRole(ctx context.Context, user int64, role Role) error {
	return s.writeKeepingAdmin(ctx, func(tx *sql.Tx) error {
		return executeOnRow(ctx, tx, `UPDATE users SET role = ? WHERE id = ?`, role, user)
	})
}

// SetLanguage stores the language in which a person wants the interface.
func (s *Store) SetLanguage(ctx context.Context, user int64, lang string) error {
	return s.write(ctx, func(tx *sql.Tx) error {
		return executeOnRow(ctx, tx, `UPDATE users SET language = ? WHERE id = ?`, lang, user)
	})
}

// SetDisabled disables or enables an account. Disabling ends its sign-ins and its link.
func (s *Store) SetDisabled(ctx context.Context, user int64, disabled bool) error {
	return s.writeKeepingAdmin(ctx, func(tx *sql.Tx) error {
		err := executeOnRow(ctx, tx, `UPDATE users SET disabled = ? WHERE id = ?`, disabled, user)
		if err != nil || !disabled {
			return err
		}
		return revokeTokens(ctx, tx, user)
	})
}

// RemoveUser deletes an account, its drafts and its kept places. Revisions keep the person's name.
func (s *Store) RemoveUser(ctx context.Context, user int64) error {
	return s.writeKeepingAdmin(ctx, func(tx *sql.Tx) error {
		if err := execute(ctx, tx, `DELETE FROM settings WHERE name IN (?, ?)`, PlacesSetting(user), ResultsSetting(user)); err != nil {
			return err
		}
		return executeOnRow(ctx, tx, `DELETE FROM users WHERE id = ?`, user)
	})
}

// SetPasswordHash replaces a password, and ends the account's sign-ins and its link.
func (s *Store) SetPasswordHash(ctx context.Context, user int64, hash string) error {
	return s.write(ctx, func(tx *sql.Tx) error { return setPasswordHash(ctx, tx, user, hash) })
}

func setPasswordHash(ctx context.Context, tx *sql.Tx, user int64, hash string) error {
	if err := executeOnRow(ctx, tx, `UPDATE users SET password_hash = ? WHERE id = ?`, hash, user); err != nil {
		return err
	}
	return revokeTokens(ctx, tx, user)
}

func revokeTokens(ctx context.Context, tx *sql.Tx, user int64) error {
	if err := execute(ctx, tx, `DELETE FROM sign_ins WHERE user = ?`, user); err != nil {
		return err
	}
	return execute(ctx, tx, `DELETE FROM links WHERE user = ?`, user)
}

// writeKeepingAdmin checks inside the transaction, so that two administrators cannot remove each other at once.
func (s *Store) writeKeepingAdmin(ctx context.Context, change func(*sql.Tx) error) error {
	return s.write(ctx, func(tx *sql.Tx) error {
		had, err := hasAdmin(ctx, tx)
		if err != nil {
			return err
		}
		if err := change(tx); err != nil {
			return err
		}
		has, err := hasAdmin(ctx, tx)
		if err == nil && had && !has {
			return ErrLastAdmin
		}
		return err
	})
}

func hasAdmin(ctx context.Context, tx *sql.Tx) (bool, error) {
	return queryOne(ctx, tx, scanValue[bool],
		`SELECT EXISTS (SELECT 1 FROM users WHERE role = ? AND password_hash != '' AND NOT disabled)`, Admin)
}
