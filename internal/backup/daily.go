package backup

import (
	"context"
	"errors"
	"io"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"sync/atomic"
	"time"

	"claru/internal/wholefile"
	"claru/store"
)

// Daily keeps one backup for each of the last few days on which the site ran.
type Daily struct {
	Store *store.Store
	Keep  int // how many; 0 makes none and removes none

	failure atomic.Pointer[Failure]
}

// Failure is an attempt at a daily backup that went wrong.
type Failure struct {
	When  time.Time
	Cause error
}

// LastFailure returns the latest attempt if it failed, and otherwise nil.
func (d *Daily) LastFailure() *Failure { return d.failure.Load() }

// Run sees that the day has its backup, at the start and then at each tick of the clock, until ctx ends.
// Asking often, rather than sleeping until midnight, suits a laptop and retries a failure.
func (d *Daily) Run(ctx context.Context, logger *slog.Logger, start time.Time, ticks <-chan time.Time) {
	if d.Keep == 0 {
		return
	}
	for now := start; ; {
		if err := d.catchUp(ctx, logger, now); err == nil {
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

func (d *Daily) catchUp(ctx context.Context, logger *slog.Logger, now time.Time) error {
	dir, today := d.Store.BackupDir(), now.Format(dailyNameLayout)
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	wholefile.RemoveAbandoned(dir, now)
	path := filepath.Join(dir, today)
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		// A second server on the folder may be making the same one.
		options := wholefile.Options{Private: true, Overwrite: true}
		err := wholefile.Write(path, options, func(w io.Writer) error {
			faults, err := d.Store.BackupSharingFiles(ctx, w)
			for _, fault := range faults {
				logger.Warn("daily backup lacks a file", "fault", fault.Message)
			}
			return err
		})
		if err != nil {
			return err
		}
	}
	return errors.Join(d.rotate(today), d.Store.SweepSharedFiles(now))
}

// rotate counts back from today, so that backups dated ahead by a wrong clock push out no real ones.
func (d *Daily) rotate(today string) error {
	files, err := d.List()
	files = slices.DeleteFunc(files, func(f File) bool { return f.Name > today })
	for _, file := range files[min(d.Keep, len(files)):] {
		err = errors.Join(err, os.Remove(filepath.Join(d.Store.BackupDir(), file.Name)))
	}
	return err
}
