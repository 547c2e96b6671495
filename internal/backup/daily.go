package backup

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"path/filepath"
	"sync/atomic"
	"time"

	"claru/internal/asset"
	"claru/internal/backup/archive"
	"claru/internal/wholefile"
	"claru/store"
)

// Daily keeps one backup for each of the last few days on which the site ran.
type Daily struct {
	Store *store.Store
	Keep  int // how many; 0 makes none and removes none

	failure    atomic.Pointer[Failure]
	safeguards atomic.Pointer[Safeguards]
}

// Failure is an attempt at a backup that went wrong.
type Failure struct {
	When  time.Time
	Cause error
}

// LastFailure returns the latest attempt if it failed, and otherwise nil.
func (d *Daily) LastFailure() *Failure { return d.failure.Load() }

// Run makes today's backup if there is none, at the start and then at each tick, until ctx ends.
// Checking often, rather than sleeping until midnight, suits a laptop and retries a failure.
func (d *Daily) Run(ctx context.Context, logger *slog.Logger, start time.Time, ticks <-chan time.Time) {
	if d.Keep == 0 {
		return
	}
	for now := start; ; {
		err := d.makeIfMissing(inBackground(ctx), logger, now)
		if err == nil {
			d.failure.Store(nil)
		} else if ctx.Err() == nil {
			d.failure.Store(&Failure{When: now, Cause: err})
			logger.Error("daily backup failed", "error", err)
		}
		select {
		case now = <-ticks:
		case <-ctx.Done():
			return
		}
	}
}

func (d *Daily) makeIfMissing(ctx context.Context, logger *slog.Logger, now time.Time) error {
	dir, today := d.Store.BackupDir(), now.Format(dailyNameLayout)
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return fmt.Errorf("create the backups' folder: %w", err)
	}
	wholefile.RemoveAbandoned(dir, now)
	path := filepath.Join(dir, today)
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		// A second server on the folder may be making the same one.
		options := wholefile.Options{Private: true, Overwrite: true}
		err := wholefile.Write(path, options, func(w io.Writer) error {
			faults, err := d.Store.BackupSharingFiles(ctx, &givingWay{ctx: ctx, w: w})
			for _, fault := range faults {
				logger.Warn("daily backup lacks a file", "fault", fault.Message)
				_ = asset.Audit{Folder: d.Store.Attached}.Check(ctx, fault.Message.Args.Detail) // so that administrators are told
			}
			return err
		})
		if err != nil {
			return fmt.Errorf("write %s: %w", today, err)
		}
	}
	if err := prune(dir, d.Keep, now); err != nil {
		return fmt.Errorf("remove old backups: %w", err)
	}
	return nil
}

// prune keeps a folder's latest daily backups, and the attached files that its backups need.
func prune(dir string, keep int, now time.Time) error {
	files, err := listUpTo(dir, now)
	for _, file := range files[min(keep, len(files)):] {
		err = errors.Join(err, os.Remove(filepath.Join(dir, file.Name)))
	}
	return errors.Join(err, archive.SweepSharedFiles(dir, now))
}
