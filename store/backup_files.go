package store

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"time"

	"claru/internal/asset"
	"claru/internal/backup/archive"
	"claru/internal/msg"
)

// fileCopier sees to one attached file of a backup. If the bytes belong in the zip, it writes them to the entry.
type fileCopier = func(checksum string, entry func() (io.Writer, error)) error

// sharedFiles returns the one copy of the attached files that the backups in a folder share.
func sharedFiles(backups string) *asset.Folder {
	return asset.NewFolder(filepath.Join(backups, filesFolder))
}

// shareFile copies, where a link would save room, so that damage to the original leaves the backup whole.
func shareFile(ctx context.Context, dir string) fileCopier {
	attached, shared := attachedFiles(dir), sharedFiles(BackupDirOf(dir))
	return func(checksum string, _ func() (io.Writer, error)) error {
		if shared.Holds(checksum) {
			return nil
		}
		return shared.CopyFrom(ctx, attached, checksum)
	}
}

// copyFirst writes a file to a backup's entry, from the first folder that has a sound copy.
func copyFirst(ctx context.Context, checksum string, entry func() (io.Writer, error), first, second *asset.Folder) error {
	source := first
	// An entry cannot be taken back, so where there is a choice the file is checked beforehand.
	if second.Holds(checksum) && first.Check(ctx, checksum) != nil {
		source = second
	}
	if !source.Holds(checksum) {
		return asset.ErrMissing
	}
	w, err := entry()
	if err != nil {
		return err
	}
	return source.CopyTo(ctx, w, checksum)
}

// CompleteBackup writes a backup from [Store.BackupDir] as one file that holds its attached files too.
func (s *Store) CompleteBackup(ctx context.Context, w io.Writer, backup *archive.Archive) error {
	return backup.Rewrite(w, func(checksum string, entry func() (io.Writer, error)) error {
		if err := copyFirst(ctx, checksum, entry, sharedFiles(s.BackupDir()), s.Attached); !asset.IsLost(err) {
			return err
		}
		return nil // restoring the backup names what it lacks
	})
}

// SweepSharedFiles removes the files that no backup in [Store.BackupDir] needs any longer.
func (s *Store) SweepSharedFiles(now time.Time) error {
	const longestBackup = 24 * time.Hour // a backup under way copies its files before it has a name
	entries, err := os.ReadDir(s.BackupDir())
	if err != nil {
		return err
	}
	var needed []string
	for _, entry := range entries {
		if entry.IsDir() || filepath.Ext(entry.Name()) != ".zip" {
			continue
		}
		files, err := filesOfBackup(filepath.Join(s.BackupDir(), entry.Name()))
		if refusal, _ := errors.AsType[msg.Message](err); refusal.ID == "restore.newer" {
			return nil // there is no telling what it needs
		} else if err != nil && refusal.ID == "" {
			return err
		}
		needed = append(needed, files...)
	}
	return sharedFiles(s.BackupDir()).Sweep(needed, now, longestBackup)
}

func filesOfBackup(path string) ([]string, error) {
	backup, err := archive.Open(path)
	if err != nil {
		return nil, err
	}
	defer backup.Close()
	return backup.Files()
}
