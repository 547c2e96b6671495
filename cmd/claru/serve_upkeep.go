package main

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"claru/internal/backup"
	"claru/internal/catalog"
	"claru/internal/intake/staging"
	"claru/store"
)

// startUpkeep runs the backups and safeguards, the sweeping of what is unused and the making of cards beside the server.
// Its stop returns once the catalogue may be closed.
func startUpkeep(ctx context.Context, daily *backup.Daily, opened *catalog.Catalog, logger *slog.Logger) (stop func()) {
	ctx, cancel := context.WithCancel(ctx)
	var running sync.WaitGroup
	running.Go(func() { daily.Run(ctx, logger, time.Now(), time.Tick(time.Hour)) })
	running.Go(func() { backup.SafeguardsOf(daily).Run(ctx, logger, time.Minute) })
	running.Go(func() { sweepFiles(ctx, daily.Store, logger) })
	running.Go(func() { opened.Publisher.MakeCards(ctx, logger, time.Tick(time.Second)) })
	running.Go(func() {
		if err := opened.Vocabularies.Sweep(ctx); err != nil && ctx.Err() == nil {
			logger.Error("removing a vocabulary that was half loaded failed", "error", err)
		}
	})
	return func() {
		cancel()
		running.Wait()
	}
}

func sweepFiles(ctx context.Context, db *store.Store, logger *slog.Logger) {
	ticks := time.Tick(6 * time.Hour)
	for {
		if err := db.SweepFiles(ctx); err != nil && ctx.Err() == nil {
			logger.Error("removing unused files failed", "error", err)
		}
		if err := staging.Area(db.UploadsDir()).Sweep(time.Now()); err != nil && ctx.Err() == nil {
			logger.Error("removing old uploads failed", "error", err)
		}
		select {
		case <-ticks:
		case <-ctx.Done():
			return
		}
	}
}
