package store

import (
	"context"
	"database/sql"
	"errors"
	"os"
	"path/filepath"
	"time"

	"claru/internal/wholefile"
)

// install moves the closed catalogue in staging to a data folder on the same disk.
// If it replaces a catalogue, it returns where that one is now kept.
func install(ctx context.Context, staging, dir string, replace bool) (kept string, err error) {
	if dir, err = filepath.Abs(dir); err != nil {
		return "", err
	}
	claim, err := claimFolder(dir)
	if err != nil {
		return "", err
	}
	defer claim.Close()
	if Exists(dir) && !replace {
		return "", ErrExists
	}
	if err := prepareSuccessor(ctx, staging, lastRecordNumber(ctx, dir)); err != nil {
		return "", err
	}
	if Exists(dir) {
		if kept, err = keepReplaced(ctx, dir); err != nil {
			return "", err
		}
	}
	// The files go first and join those already there, so that whichever database a crash leaves has its own.
	if err := attachedFiles(dir).TakeAll(attachedFiles(staging)); err != nil {
		return kept, err
	}
	// SQLite would replay a log that was left behind into the new database.
	for _, suffix := range []string{"-wal", "-shm", "-journal"} {
		if err := os.RemoveAll(databasePath(dir) + suffix); err != nil {
			return kept, err
		}
	}
	defer wholefile.SyncFolder(dir)
	return kept, os.Rename(databasePath(staging), databasePath(dir))
}

// lastRecordNumber returns the highest number that a catalogue has given out, or 0 if it cannot say.
func lastRecordNumber(ctx context.Context, dir string) int64 {
	db := connect(databasePath(dir), 1, "mode=rw")
	defer db.Close()
	last, _ := queryOne(ctx, db, scanValue[int64], `SELECT seq FROM sqlite_sequence WHERE name = 'records'`)
	return last
}

// prepareSuccessor keeps three things from coming back with a backup: record numbers given out since, which may be on
// labels by now; sign-ins and one-time links that may have been ended since; and jobs that were under way.
func prepareSuccessor(ctx context.Context, staging string, lastNumber int64) error {
	s, err := Open(ctx, staging)
	if err != nil {
		return err
	}
	err = s.write(ctx, func(tx *sql.Tx) error {
		return execute(ctx, tx, `
			DELETE FROM sign_ins;
			DELETE FROM links;
			UPDATE jobs SET plan = NULL;
			INSERT INTO sqlite_sequence (name, seq)
			SELECT 'records', 0 WHERE NOT EXISTS (SELECT 1 FROM sqlite_sequence WHERE name = 'records');
			UPDATE sqlite_sequence SET seq = max(seq, ?) WHERE name = 'records'`, lastNumber)
	})
	if err == nil {
		// Only the main file moves, so the log must be empty.
		err = execute(ctx, s.writer, `PRAGMA wal_checkpoint(TRUNCATE)`)
	}
	return errors.Join(err, s.Close())
}

// keepReplaced backs a catalogue up or, if it is too damaged for that, moves its files aside as they are.
func keepReplaced(ctx context.Context, dir string) (string, error) {
	const occasion = "before-restore"
	kept, err := keepBackup(ctx, dir, occasion, time.Now())
	if !IsDamage(err) {
		return kept, err
	}
	if kept, err = freeBackupPath(dir, occasion, time.Now(), ".damaged"); err != nil {
		return "", err
	}
	if err := os.Mkdir(kept, 0o700); err != nil {
		return "", err
	}
	for _, suffix := range []string{"", "-wal"} {
		if err := os.Rename(databasePath(dir)+suffix, databasePath(kept)+suffix); err != nil && !errors.Is(err, os.ErrNotExist) {
			return "", err
		}
	}
	return kept, nil
}
