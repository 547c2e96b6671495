package store

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"
)

// The system releases these locks when a process ends, so a crash leaves nothing to clear up.
const (
	inUseLockName   = "in-use.lock"
	openingLockName = "opening.lock"

	lockRetry = 20 * time.Millisecond
)

// ErrInUse means that a server or a command has the catalogue open.
var ErrInUse = errors.New("the catalogue is in use")

// InUse reports whether a server or a command has a data folder's catalogue open. One that cannot be looked into might.
func InUse(dir string) bool {
	if _, err := os.Stat(filepath.Join(dir, inUseLockName)); errors.Is(err, os.ErrNotExist) {
		return false
	}
	claim, err := claimFolder(dir)
	if err != nil {
		return true
	}
	defer claim.Close()
	return false
}

// shareFolder marks the catalogue as in use, once any restore has finished.
func shareFolder(ctx context.Context, dir string) (*flock.Flock, error) {
	lock := flock.New(filepath.Join(dir, inUseLockName))
	_, err := lock.TryRLockContext(ctx, lockRetry)
	return lock, err
}

// claimFolder keeps everyone else from opening a catalogue that nobody has open.
func claimFolder(dir string) (*flock.Flock, error) {
	lock := flock.New(filepath.Join(dir, inUseLockName))
	claimed, err := lock.TryLock()
	if err == nil && !claimed {
		err = ErrInUse
	}
	return lock, err
}

// awaitTurnToOpen lets one process at a time create or migrate the catalogue. SQLite's own locks
// are not enough: they do not span migrations, and the switch to WAL fails rather than wait.
func awaitTurnToOpen(ctx context.Context, dir string) (*flock.Flock, error) {
	lock := flock.New(filepath.Join(dir, openingLockName))
	_, err := lock.TryLockContext(ctx, lockRetry)
	return lock, err
}
