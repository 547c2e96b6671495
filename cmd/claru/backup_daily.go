package main

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"claru/internal/backup"
)

// startDailyBackups runs the schedule beside the server. Its stop returns once the catalogue may be closed.
func startDailyBackups(ctx context.Context, daily *backup.Daily, logger *slog.Logger) (stop func()) {
	ctx, cancel := context.WithCancel(ctx)
	var running sync.WaitGroup
	running.Go(func() { daily.Run(ctx, logger, time.Now(), time.Tick(time.Hour)) })
	return func() {
		cancel()
		running.Wait()
	}
}
