package job

import (
	"context"
	"time"
)

// Pacer leaves gaps between the transactions of a long job. SQLite has no queue for its write lock:
// whoever waits only looks again now and then, and would never find it free without them.
type Pacer struct{ resume time.Time }

// A waiter sleeps for no longer than it has waited already, and 100 ms at most.
// So a gap as long as the transaction, up to that, is sure to be noticed.
const (
	longestBusySleep = 100 * time.Millisecond
	gapMargin        = 10 * time.Millisecond
)

// Write runs one transaction, once the gap after the last has passed.
func (p *Pacer) Write(ctx context.Context, transaction func() error) error {
	select {
	case <-time.After(time.Until(p.resume)):
	case <-ctx.Done():
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	start := time.Now()
	err := transaction()
	p.resume = time.Now().Add(min(time.Since(start), longestBusySleep) + gapMargin)
	return err
}
