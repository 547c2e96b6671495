package store

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

	"claru/internal/backup/archive"
	"claru/internal/wholefile"
)

// BackupDir returns the folder for the backups that the program makes unasked. It may not exist yet.
func (s *Store) BackupDir() string { return backupDir(s.dir) }

// Backup writes the catalogue as it stands at one moment. Saving carries on meanwhile.
func (s *Store) Backup(ctx context.Context, w io.Writer) error {
	return writeBackup(ctx, s.dir, s.Now(), w)
}

func backupDir(dir string) string { return filepath.Join(dir, "backups") }

func writeBackup(ctx context.Context, dir string, now time.Time, w io.Writer) error {
	snapshot, err := takeSnapshot(ctx, dir, backupDir(dir))
	if err != nil && !IsDamage(err) && ctx.Err() == nil {
		// A full disk is just when someone wants a copy somewhere else.
		snapshot, err = takeSnapshot(ctx, dir, os.TempDir())
	}
	if err != nil {
		return err
	}
	defer discard(snapshot)
	defer context.AfterFunc(ctx, func() { _ = snapshot.Close() })() // ends the packing early
	return archive.Write(w, now, snapshot)
}

// takeSnapshot copies the database, in one read transaction, to a private file in the scratch folder.
func takeSnapshot(ctx context.Context, dir, scratch string) (*os.File, error) {
	// A connection of its own: the readers may not write even to another file, and the writer is needed.
	db, err := connect(databasePath(dir), 1, "mode=rw")
	if err != nil {
		return nil, err
	}
	defer db.Close()
	if err := os.MkdirAll(scratch, 0o700); err != nil {
		return nil, err
	}
	snapshot, err := os.CreateTemp(scratch, wholefile.PartialPrefix)
	if err != nil {
		return nil, err
	}
	if _, err := db.ExecContext(ctx, `VACUUM INTO ?`, snapshot.Name()); err != nil {
		discard(snapshot)
		return nil, err
	}
	return snapshot, nil
}

func discard(file *os.File) {
	_ = file.Close()
	_ = os.Remove(file.Name())
}

// keepBackup saves the catalogue before something drastic is done to it, and returns the file's path.
func keepBackup(ctx context.Context, dir, occasion string, now time.Time) (string, error) {
	path, err := freeBackupPath(dir, occasion, now, ".zip")
	if err != nil {
		return "", err
	}
	return path, wholefile.Write(path, wholefile.Options{Private: true}, func(w io.Writer) error {
		return writeBackup(ctx, dir, now, w)
	})
}

func freeBackupPath(dir, occasion string, now time.Time, extension string) (string, error) {
	stem := filepath.Join(backupDir(dir), occasion+now.Format("-2006-01-02-150405"))
	path := stem + extension
	for n := 2; ; n++ {
		if _, err := os.Lstat(path); err != nil {
			return path, os.MkdirAll(backupDir(dir), 0o700)
		}
		path = fmt.Sprintf("%s-%d%s", stem, n, extension)
	}
}
