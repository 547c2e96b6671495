package store

import (
	"context"
	"fmt"
	"time"
)

// EmptyBin deletes, with their history, the records that were in the bin by the given time, and counts them.
func (s *Store) EmptyBin(ctx context.Context, by time.Time) (int, error) {
	result, err := s.writer.ExecContext(ctx, `DELETE FROM records WHERE binned = 1 AND modified <= ?`, by.UnixMilli())
	if err != nil {
		return 0, fmt.Errorf("empty the bin: %w", err)
	}
	count, err := result.RowsAffected()
	return int(count), err
}
