// Package setting stores a value under a name, as JSON.
package setting

import (
	"context"
	"encoding/json"
	"fmt"

	"claru/store"
)

// Read fills in a value from a stored setting, and leaves it as it is if that has never been set.
func Read[T any](ctx context.Context, db *store.Store, name string, into *T) error {
	stored, err := db.Setting(ctx, name)
	if err != nil || stored == "" {
		return err
	}
	if err := json.Unmarshal([]byte(stored), into); err != nil {
		return fmt.Errorf("read the setting %q: %w", name, err)
	}
	return nil
}

// Write stores a value as a setting.
func Write[T any](ctx context.Context, db *store.Store, name string, value T) error {
	data, err := json.Marshal(value)
	if err != nil {
		return fmt.Errorf("write the setting %q: %w", name, err)
	}
	return db.SetSetting(ctx, name, string(data))
}
