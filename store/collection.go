package store

import (
	"context"
	"database/sql"
)

func ensureCollection(ctx context.Context, tx *sql.Tx, name string) error {
	if name == "" {
		return nil
	}
	_, err := tx.ExecContext(ctx, `INSERT INTO collections (name) SELECT ?1 WHERE NOT EXISTS (SELECT 1 FROM collections WHERE name = ?1)`, name)
	return err
}
