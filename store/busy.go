package store

import (
	"context"
	"errors"
	"time"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

const (
	longestWait = 30 * time.Second
	// busyRetry is shorter than the gap that a job leaves between its transactions.
	busyRetry = 500 * time.Microsecond
)

// whileBusy repeats an attempt for as long as another process holds the lock that it needs.
// SQLite's own waiting slows to ten looks a second, and would miss a job's gaps.
func whileBusy[T any](ctx context.Context, attempt func() (T, error)) (T, error) {
	for began := time.Now(); ; time.Sleep(busyRetry) {
		result, err := attempt()
		if !isBusy(err) || time.Since(began) >= longestWait {
			return result, err
		}
		if ctx.Err() != nil {
			return result, ctx.Err()
		}
	}
}

func isBusy(err error) bool {
	failure, ok := errors.AsType[*sqlite.Error](err)
	return ok && (failure.Code() == sqlite3.SQLITE_BUSY || failure.Code() == sqlite3.SQLITE_BUSY_RECOVERY)
}
