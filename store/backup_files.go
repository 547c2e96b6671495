package store

import (
	"context"
	"io"
	"time"

	"claru/internal/asset"
	"claru/internal/backup/archive"
)

// fileCopier sees to one attached file of a backup. If the bytes belong in the zip, it writes them to the entry.
type fileCopier = func(checksum string, entry func() (io.Writer, error)) error

// shareFile copies, where a link would save room, so that damage to the original leaves the backup whole.
func shareFile(ctx context.Context, dir string) fileCopier {
	attached, shared := attachedFiles(dir), archive.SharedFiles(BackupDirOf(dir))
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
		if err := copyFirst(ctx, checksum, entry, archive.SharedFiles(s.BackupDir()), s.Attached); !asset.IsLost(err) {
			return err
		}
		return nil // restoring the backup names what it lacks
	})
}

// SweepSharedFiles removes the files that no backup in [Store.BackupDir] needs any longer.
func (s *Store) SweepSharedFiles(now time.Time) error {
	return archive.SweepSharedFiles(s.BackupDir(), now)
}
