// Package backup makes the daily backups and their copy in a second folder, checks and mends attached files,
// and puts a backup in the place of a catalogue.
package backup

import (
	"context"
	"errors"
	"time"

	"claru/internal/backup/archive"
	"claru/internal/catalog"
	"claru/internal/msg"
	"claru/store"
)

// Restored says what a restore did.
type Restored struct {
	store.RestoreReport
	Made time.Time // when the backup was made
}

// Restore is [store.Restore] for a backup that is first upgraded and verified.
func Restore(ctx context.Context, path, dir string, replace bool) (Restored, error) {
	backup, err := archive.Open(path)
	if err != nil {
		return Restored{}, err
	}
	defer backup.Close()
	report, err := store.Restore(ctx, dir, store.RestorePlan{Backup: backup, Replace: replace, Vet: func(staging string) error {
		return asBackupError(path, upgradeAndVerify(ctx, path, staging))
	}})
	return Restored{RestoreReport: report, Made: backup.Made}, err
}

// asBackupError rewords an error from the unpacked backup, so that it is not taken for damage to the current catalogue.
func asBackupError(path string, err error) error {
	switch {
	case errors.Is(err, store.ErrNewer):
		return msg.New("restore.newer", msg.Args{Name: path})
	case store.IsDamage(err):
		return damaged(path, err)
	}
	return err
}

// upgradeAndVerify brings an unpacked backup up to date, and refuses one whose records are not whole.
func upgradeAndVerify(ctx context.Context, path, staging string) error {
	staged, err := catalog.Open(ctx, staging)
	if err != nil {
		return err
	}
	defer staged.Close()
	faults, err := staged.Rechecker.Verify(ctx)
	if err != nil || len(faults) == 0 {
		return err
	}
	for _, fault := range faults {
		if !fault.Derived {
			return damaged(path, fault.Message)
		}
	}
	_, _, err = staged.Rechecker.Reindex(ctx)
	return err
}

func damaged(path string, cause error) error {
	return msg.New("restore.damaged", msg.Args{Name: path, Detail: cause.Error()})
}
