package store

import (
	"context"
	"database/sql"
	"embed"
	"errors"
	"fmt"
	"io/fs"

	"github.com/pressly/goose/v3"
)

//go:embed migrations/*.sql
var migrationFiles embed.FS

// ErrNewer means that a later version of the program has changed the catalogue's schema.
var ErrNewer = errors.New("the catalogue is newer than the program")

func (s *Store) migrate(ctx context.Context) error {
	turn, err := awaitTurnToOpen(ctx, s.dir)
	if err != nil {
		return err
	}
	defer turn.Close()
	if err := createPrivately(databasePath(s.dir)); err != nil {
		return err
	}
	migrations, err := migrationsFor(s.writer)
	if err != nil {
		return err
	}
	current, latest, err := migrations.GetVersions(ctx)
	switch {
	case err != nil:
		return err
	case current > latest:
		return ErrNewer
	case current == latest:
		return nil
	case current > 0:
		if _, err := keepBackup(ctx, s.dir, "before-upgrade", s.Now()); err != nil {
			return fmt.Errorf("back up before upgrading: %w", err)
		}
	}
	_, err = migrations.Up(ctx)
	return err
}

func migrationsFor(db *sql.DB) (*goose.Provider, error) {
	files, err := fs.Sub(migrationFiles, "migrations")
	if err != nil {
		return nil, err
	}
	return goose.NewProvider(goose.DialectSQLite3, db, files)
}
