package store

import (
	"context"
	"database/sql"
	"errors"
	"testing"
	"testing/synctest"
	"time"
)

func TestEveryKindOfWriteWaitsForAnotherProcess(t *testing.T) {
	writes := map[string]func(context.Context, *Store) error{
		"transaction": func(ctx context.Context, s *Store) error { return s.write(ctx, func(*sql.Tx) error { return nil }) },
		"statement":   func(ctx context.Context, s *Store) error { return execute(ctx, s.writer, `DELETE FROM links`) },
		"query": func(ctx context.Context, s *Store) error {
			_, err := queryAll(ctx, s.writer, scanValue[int64], `DELETE FROM links RETURNING expires`)
			return err
		},
	}
	synctest.Test(t, func(t *testing.T) {
		dir := t.TempDir()
		holder, holderErr := Open(t.Context(), dir)
		waiter, waiterErr := Open(t.Context(), dir)
		if err := errors.Join(holderErr, waiterErr); err != nil {
			t.Fatal(err)
		}
		defer holder.Close()
		defer waiter.Close()
		for name, write := range writes {
			ended := make(chan error, 1)
			err := holder.write(t.Context(), func(*sql.Tx) error {
				go func() { ended <- write(t.Context(), waiter) }()
				time.Sleep(200 * time.Millisecond)
				return nil
			})
			freed := time.Now()
			if err := errors.Join(err, <-ended); err != nil || time.Since(freed) > busyRetry {
				t.Errorf("the %s ended %v after the lock was free, with %v", name, time.Since(freed), err)
			}
		}
	})
}
