// Package backup makes the daily backups, and puts a backup in the place of a catalogue.
package backup

import (
	"context"
	"errors"
	"os"
	"time"

	"claru/internal/backup/archive"
	"claru/internal/catalog"
	"claru/internal/msg"
	"claru/internal/wholefile"
	"claru/store"
)

// Restored says what a restore did.
type Restored struct {
	Made   time.Time     // when the backup was made
	Kept   string        // where the catalogue that it replaced is now, if there was one
	Faults []store.Fault // the attached files of which no sound copy was found
}

// Restore makes a backup the catalogue of a data folder, once it has been unpacked and verified beside it.
// It gives [store.ErrExists] if that would replace a catalogue unasked, and [store.ErrInUse] if that one is open.
func Restore(ctx context.Context, path, dir string, replace bool) (Restored, error) {
	backup, err := archive.Open(path)
	if err != nil {
		return Restored{}, err
	}
	defer backup.Close()
	if store.Exists(dir) && !replace {
		return Restored{}, store.ErrExists
	}

	if _, err := os.Stat(dir); err != nil {
		if err := os.MkdirAll(dir, 0o700); err != nil {
			return Restored{}, err
		}
		defer os.Remove(dir) // succeeds only if nothing was restored into it
	}
	staging, err := os.MkdirTemp(dir, wholefile.PartialPrefix)
	if err != nil {
		return Restored{}, err
	}
	defer os.RemoveAll(staging)
	if err := store.Unpack(staging, backup.ExtractDatabase); err != nil {
		return Restored{}, err
	}
	switch err := vet(ctx, path, staging); {
	case errors.Is(err, store.ErrNewer):
		return Restored{}, msg.New("restore.newer", msg.Args{Name: path})
	case store.IsDamage(err):
		return Restored{}, damaged(path, err)
	case err != nil:
		return Restored{}, err
	}
	faults, err := store.UnpackFiles(ctx, backup, staging, dir)
	if err != nil {
		return Restored{}, err
	}
	kept, err := store.Install(ctx, staging, dir, replace)
	return Restored{Made: backup.Made, Kept: kept, Faults: faults}, err
}

// vet brings an unpacked backup up to date, and refuses one whose records are not whole.
func vet(ctx context.Context, path, staging string) error {
	staged, err := catalog.Open(ctx, staging)
	if err != nil {
		return err
	}
	defer staged.Close()
	faults, err := staged.Verify(ctx)
	if err != nil || len(faults) == 0 {
		return err
	}
	for _, fault := range faults {
		if !fault.Derived {
			return damaged(path, fault.Message)
		}
	}
	_, _, err = staged.Reindex(ctx)
	return err
}

func damaged(path string, cause error) error {
	return msg.New("restore.damaged", msg.Args{Name: path, Detail: cause.Error()})
}
