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
	if err := os.MkdirAll(backupDir(dir), 0o700); err != nil {
		return err
	}
	snapshot, err := os.CreateTemp(backupDir(dir), wholefile.PartialPrefix)
	if err != nil {
		return err
	}
	defer os.Remove(snapshot.Name())
	defer snapshot.Close()

	// A connection of its own: the readers may not write even to another file, and the writer is needed.
	db, err := connect(databasePath(dir), 1, "mode=rw")
	if err != nil {
		return err
	}
	defer db.Close()
	if _, err := db.ExecContext(ctx, `VACUUM INTO ?`, snapshot.Name()); err != nil {
		return err
	}
	defer context.AfterFunc(ctx, func() { _ = snapshot.Close() })() // ends the packing early
	return archive.Write(w, now, snapshot)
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
