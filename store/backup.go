package store

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

	"claru/internal/asset"
	"claru/internal/backup/archive"
	"claru/internal/wholefile"
)

// BackupDir returns the folder for the backups that the program makes unasked. It may not exist yet.
func (s *Store) BackupDir() string { return BackupDirOf(s.dir) }

// Backup writes the catalogue as it stands at one moment, with its attached files. Saving carries on meanwhile.
// It returns a fault for each attached file that it found missing or altered.
// Those do not stop it: the records, and the other files, need their backup all the more.
func (s *Store) Backup(ctx context.Context, w io.Writer) ([]Fault, error) {
	return writeBackup(ctx, s.dir, s.Now(), w, func(checksum string, entry func() (io.Writer, error)) error {
		return copyFirst(ctx, checksum, entry, s.Attached, archive.SharedFiles(s.BackupDir()))
	})
}

// BackupSharingFiles is [Store.Backup] for a backup that will stay in [Store.BackupDir].
// The backups there share one copy of each attached file, which lies beside them.
func (s *Store) BackupSharingFiles(ctx context.Context, w io.Writer) ([]Fault, error) {
	return writeBackup(ctx, s.dir, s.Now(), w, shareFile(ctx, s.dir))
}

// BackupWithoutFiles is [Store.Backup] for a caller that puts the attached files beside the backup itself.
func (s *Store) BackupWithoutFiles(ctx context.Context, w io.Writer) error {
	_, err := writeBackup(ctx, s.dir, s.Now(), w, func(string, func() (io.Writer, error)) error { return nil })
	return err
}

// BackupDirOf is [Store.BackupDir] for a data folder whose catalogue is not open.
func BackupDirOf(dir string) string { return filepath.Join(dir, "backups") }

func writeBackup(ctx context.Context, dir string, now time.Time, w io.Writer, copyFile fileCopier) ([]Fault, error) {
	snapshot, err := takeSnapshot(ctx, dir, BackupDirOf(dir))
	if err != nil && !IsDamage(err) && ctx.Err() == nil {
		// A full disk is just when someone wants a copy somewhere else.
		snapshot, err = takeSnapshot(ctx, dir, os.TempDir())
	}
	if err != nil {
		return nil, err
	}
	defer discard(snapshot)
	files, err := filesOfDatabase(ctx, snapshot.Name())
	if err != nil {
		return nil, err
	}
	defer context.AfterFunc(ctx, func() { _ = snapshot.Close() })() // ends the packing early
	var faults []Fault
	err = archive.Write(w, archive.Contents{
		Made: now, Database: snapshot, Files: files.checksums(),
		CopyFile: func(checksum string, entry func() (io.Writer, error)) error {
			err := copyFile(checksum, entry)
			if asset.IsLost(err) {
				faults = append(faults, files[checksum].fault(err))
				return nil
			}
			return err
		},
	})
	return faults, err
}

// takeSnapshot copies the database, in one read transaction, to a private file in the scratch folder.
func takeSnapshot(ctx context.Context, dir, scratch string) (*os.File, error) {
	// A connection of its own: the readers may not write even to another file, and the writer is needed.
	db := connect(databasePath(dir), 1, "mode=rw")
	defer db.Close()
	if err := os.MkdirAll(scratch, 0o700); err != nil {
		return nil, err
	}
	snapshot, err := os.CreateTemp(scratch, wholefile.PartialPrefix)
	if err != nil {
		return nil, err
	}
	if err := execute(ctx, db, `VACUUM INTO ?`, snapshot.Name()); err != nil {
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
		_, err := writeBackup(ctx, dir, now, w, shareFile(ctx, dir))
		return err
	})
}

func freeBackupPath(dir, occasion string, now time.Time, extension string) (string, error) {
	stem := filepath.Join(BackupDirOf(dir), occasion+now.Format("-2006-01-02-150405"))
	path := stem + extension
	for n := 2; ; n++ {
		if _, err := os.Lstat(path); err != nil {
			return path, os.MkdirAll(BackupDirOf(dir), 0o700)
		}
		path = fmt.Sprintf("%s-%d%s", stem, n, extension)
	}
}
