package store

import (
	"context"
	"strconv"
)

// Setting returns a stored setting, or "" if it has never been set.
func (s *Store) Setting(ctx context.Context, name string) (string, error) {
	return zeroIfNone(queryOne(ctx, s.reader, scanValue[string], `SELECT value FROM settings WHERE name = ?`, name))
}

// SetSetting stores a setting.
func (s *Store) SetSetting(ctx context.Context, name, value string) error {
	return execute(ctx, s.writer, `INSERT OR REPLACE INTO settings (name, value) VALUES (?, ?)`, name, value)
}

// PlacesSetting names the setting that says where a person stopped. It is removed with their account.
func PlacesSetting(user int64) string { return "places." + strconv.FormatInt(user, 10) }

// ResultsSetting names the setting that lists the search results they stopped in. It is removed with their account.
func ResultsSetting(user int64) string { return "results." + strconv.FormatInt(user, 10) }
