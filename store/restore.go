package store

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"

	"claru/internal/asset"
	"claru/internal/backup/archive"
	"claru/internal/wholefile"
)

// ErrExists means that a data folder holds a catalogue, and replacing it was not asked for.
var ErrExists = errors.New("the folder holds a catalogue")

// RestorePlan says what to restore, and on what terms.
type RestorePlan struct {
	Backup  *archive.Archive
	Replace bool
	// Vet is given the unpacked catalogue, as a data folder, before anything is replaced. Its error ends the restore.
	Vet func(dir string) error
}

// RestoreReport says what a restore did.
type RestoreReport struct {
	Kept   string  // where the catalogue that it replaced is now, if there was one
	Faults []Fault // the attached files of which no sound copy was found
}

// Restore makes a backup the catalogue of a data folder.
// It gives [ErrExists] if that would replace a catalogue unasked, and [ErrInUse] if that one is open.
func Restore(ctx context.Context, dir string, plan RestorePlan) (report RestoreReport, err error) {
	if Exists(dir) && !plan.Replace {
		return report, ErrExists
	}
	if _, err := os.Stat(dir); err != nil {
		if err := os.MkdirAll(dir, 0o700); err != nil {
			return report, err
		}
		defer os.Remove(dir) // succeeds only if nothing was restored into it
	}
	staging, err := os.MkdirTemp(dir, wholefile.PartialPrefix)
	if err != nil {
		return report, err
	}
	defer os.RemoveAll(staging)
	if err := unpackDatabase(plan.Backup, staging); err != nil {
		return report, err
	}
	if err := plan.Vet(staging); err != nil {
		return report, err
	}
	if report.Faults, err = unpackFiles(ctx, plan.Backup, staging, dir); err != nil {
		return report, err
	}
	report.Kept, err = install(ctx, staging, dir, plan.Replace)
	return report, err
}

func unpackDatabase(backup *archive.Archive, staging string) error {
	return wholefile.Write(databasePath(staging), wholefile.Options{Private: true}, backup.ExtractDatabase)
}

// unpackFiles gives the closed catalogue in staging each of its files that the data folder does not hold whole.
// It looks in the backup, then beside it, and then among the data folder's own backups, from which it may have been copied.
func unpackFiles(ctx context.Context, backup *archive.Archive, staging, dir string) ([]Fault, error) {
	files, err := filesOfDatabase(ctx, databasePath(staging))
	if err != nil {
		return nil, err
	}
	staged, present := attachedFiles(staging), attachedFiles(dir)
	beside, own := archive.SharedFiles(backup.Dir()), archive.SharedFiles(BackupDirOf(dir))
	return files.check(func(checksum string) error {
		if err := present.Check(ctx, checksum); !asset.IsLost(err) {
			return err
		}
		err := backup.ReadFile(checksum, func(r io.Reader) error { return staged.PutAs(ctx, checksum, r) })
		if errors.Is(err, fs.ErrNotExist) {
			err = staged.CopyFrom(ctx, beside, checksum)
		}
		if asset.IsLost(err) && own.Holds(checksum) {
			err = staged.CopyFrom(ctx, own, checksum)
		}
		return err
	})
}
