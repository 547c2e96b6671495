package store

import (
	"context"
	"errors"
)

// Setting returns a stored setting, or "" if it has never been set.
func (s *Store) Setting(ctx context.Context, name string) (string, error) {
	value, err := queryOne(ctx, s.reader, scanValue[string], `SELECT value FROM settings WHERE name = ?`, name)
	if errors.Is(err, ErrNotFound) {
		return "", nil
	}
	return value, err
}

// SetSetting stores a setting.
func (s *Store) SetSetting(ctx context.Context, name, value string) error {
	return execute(ctx, s.writer, `INSERT OR REPLACE INTO settings (name, value) VALUES (?, ?)`, name, value)
}
