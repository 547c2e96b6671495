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
	indexed := make(chan struct{})
	go func() {
		defer close(indexed)
		readIndexes(ctx, opened)
	}()
	// Each waits for the indexes, which people wait for too, so that a start leaves them a processor.
	start := func(work func()) {
		running.Go(func() {
			select {
			case <-indexed:
				work()
			case <-ctx.Done():
			}
		})
	}
	start(func() { daily.Run(ctx, logger, time.Now(), time.Tick(time.Hour)) })
	start(func() { backup.SafeguardsOf(daily).Run(ctx, logger, time.Minute) })
	start(func() { sweepFiles(ctx, daily.Store, logger) })
	start(func() { opened.Publisher.MakeCards(ctx, logger, time.Tick(time.Second)) })
	start(func() {
		if err := opened.Vocabularies.Sweep(ctx); err != nil && ctx.Err() == nil {
			logger.Error("removing a vocabulary that was half loaded failed", "error", err)
		}
	})
	return func() {
		cancel()
		running.Wait()
	}
}

// readIndexes spares the first list, and the first visitor, a wait. A failure is reported when one of them asks.
func readIndexes(ctx context.Context, opened *catalog.Catalog) {
	_, _ = opened.Finder.Index(ctx)
	if open, _ := opened.Publisher.CatalogueOpen(ctx); open {
		_, _ = opened.Public.Collections(ctx)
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
