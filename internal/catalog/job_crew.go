package catalog

import (
	"context"
	"sync"
)

// crew runs jobs in the background until it is dismissed.
type crew struct {
	mutex   sync.Mutex
	ctx     context.Context
	cancel  context.CancelFunc
	working sync.WaitGroup
}

func (c *crew) run(work func(context.Context)) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.ctx == nil {
		c.ctx, c.cancel = context.WithCancel(context.Background())
	}
	c.working.Go(func() { work(c.ctx) })
}

func (c *crew) dismiss() {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.ctx != nil {
		c.cancel()
		c.working.Wait()
	}
}
