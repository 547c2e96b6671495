package store

import (
	"context"
	"database/sql"
	"errors"
)

// ErrNameTaken is returned for a new account whose name matches another's.
var ErrNameTaken = errors.New("the name is taken")

// Role says what a person may do.
type Role string

// The roles. Each may do all that the one before it may.
const (
	Viewer     Role = "viewer"
	Volunteer  Role = "volunteer" // whose work waits for a cataloguer's approval
	Cataloguer Role = "cataloguer"
	Admin      Role = "admin"
)

// User is one person's account.
type User struct {
	ID           int64
	Name         string
	NameKey      string // the name as it is matched
	Role         Role
	PasswordHash string
	Disabled     bool
	Language     string // of the interface; empty until the person chooses
	Compact      bool   // they want the form in its compact layout
}

// Invited reports whether the person has yet to choose a password.
func (u User) Invited() bool { return u.PasswordHash == "" }

const userColumns = `id, name, name_key, role, password_hash, disabled, language, compact`

func scanUser(row scanner) (u User, err error) {
	err = row.Scan(&u.ID, &u.Name, &u.NameKey, &u.Role, &u.PasswordHash, &u.Disabled, &u.Language, &u.Compact)
	return u, err
}

// Users returns every account, the oldest first.
func (s *Store) Users(ctx context.Context) ([]User, error) {
	return queryAll(ctx, s.reader, scanUser, `SELECT `+userColumns+` FROM users ORDER BY id`)
}

// User returns one account.
func (s *Store) User(ctx context.Context, id int64) (User, error) {
	return queryOne(ctx, s.reader, scanUser, `SELECT `+userColumns+` FROM users WHERE id = ?`, id)
}

// UserByNameKey returns the account whose name matches.
func (s *Store) UserByNameKey(ctx context.Context, key string) (User, error) {
	return queryOne(ctx, s.reader, scanUser, `SELECT `+userColumns+` FROM users WHERE name_key = ?`, key)
}

// AddUser creates an account and returns it with its ID.
func (s *Store) AddUser(ctx context.Context, user User) (added User, err error) {
	err = s.write(ctx, func(tx *sql.Tx) error {
		added, err = insertUser(ctx, tx, user)
		return err
	})
	return added, err
}

func insertUser(ctx context.Context, tx *sql.Tx, user User) (User, error) {
	added, err := queryOne(ctx, tx, scanUser, `
		INSERT INTO users (name, name_key, role, password_hash) VALUES (?, ?, ?, ?)
		ON CONFLICT (name_key) DO NOTHING RETURNING `+userColumns,
		user.Name, user.NameKey, user.Role, user.PasswordHash)
	if errors.Is(err, ErrNotFound) {
		return User{}, ErrNameTaken
	}
	if err == nil {
		// Once there is an account, no link may create the first one.
		err = execute(ctx, tx, `DELETE FROM links WHERE user IS NULL`)
	}
	return added, err
}
