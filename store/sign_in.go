package store

import (
	"context"
	"database/sql"
	"time"
)

// SignIn is one browser's permission to act as a person.
type SignIn struct {
	User    User
	Expires time.Time
}

func scanSignIn(row scanner) (in SignIn, err error) {
	u := &in.User
	err = row.Scan(&u.ID, &u.Name, &u.NameKey, &u.Role, &u.PasswordHash, &u.Disabled, &u.Language, &u.Compact, (*instant)(&in.Expires))
	return in, err
}

// AddSignIn stores a sign-in and clears out those that have expired by now. It returns ErrNotFound
// if the account has been disabled or given another password since it was read.
func (s *Store) AddSignIn(ctx context.Context, tokenHash []byte, in SignIn, now time.Time) error {
	return s.write(ctx, func(tx *sql.Tx) error {
		if err := execute(ctx, tx, `DELETE FROM sign_ins WHERE expires <= ?`, now.UnixMilli()); err != nil {
			return err
		}
		return executeOnRow(ctx, tx, `
			INSERT INTO sign_ins (token_hash, user, expires)
			SELECT ?, id, ? FROM users WHERE id = ? AND password_hash = ? AND NOT disabled`,
			tokenHash, in.Expires.UnixMilli(), in.User.ID, in.User.PasswordHash)
	})
}

// SignIn returns a sign-in that has not expired by now.
func (s *Store) SignIn(ctx context.Context, tokenHash []byte, now time.Time) (SignIn, error) {
	return queryOne(ctx, s.reader, scanSignIn, `
		SELECT `+userColumns+`, expires FROM sign_ins JOIN users ON id = user
		WHERE token_hash = ? AND expires > ?`, tokenHash, now.UnixMilli())
}

// ExtendSignIn moves the time at which a sign-in expires.
func (s *Store) ExtendSignIn(ctx context.Context, tokenHash []byte, expires time.Time) error {
	return execute(ctx, s.writer, `UPDATE sign_ins SET expires = ? WHERE token_hash = ?`, expires.UnixMilli(), tokenHash)
}

// EndSignIn forgets a sign-in, if there is one.
func (s *Store) EndSignIn(ctx context.Context, tokenHash []byte) error {
	return execute(ctx, s.writer, `DELETE FROM sign_ins WHERE token_hash = ?`, tokenHash)
}
