package job

import (
	"context"
	"time"
)

// Pacer leaves gaps between the transactions of a long job. SQLite has no queue for its write lock:
// another process only looks again now and then, and would never find it free without them.
type Pacer struct{ resume time.Time }

// A waiter looks twice in the shortest gap. A longer transaction earns a longer one, since missing that would cost more.
const (
	shortestGap = time.Millisecond
	workPerGap  = 20
)

// Write runs one transaction, once the gap after the last has passed.
func (p *Pacer) Write(ctx context.Context, transaction func() error) error {
	select {
	case <-time.After(time.Until(p.resume)):
	case <-ctx.Done():
	}
	GiveWay(ctx)
	if err := ctx.Err(); err != nil {
		return err
	}
	start := time.Now()
	err := transaction()
	p.resume = time.Now().Add(shortestGap + time.Since(start)/workPerGap)
	return err
}
