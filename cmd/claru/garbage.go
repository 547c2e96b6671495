package main

import (
	"context"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// allowGarbage has the collector run whenever about so many bytes of garbage have gathered, until ctx ends.
// Go's usual share of the heap suits neither a small catalogue, where it would run all the time, nor a large one,
// whose search index is most of the heap and never garbage. Whoever sets GOGC knows better.
func allowGarbage(ctx context.Context, bytes uint64) {
	if os.Getenv("GOGC") != "" || ctx.Err() != nil {
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(garbagePercent(bytes, live[0].Value.Uint64()))
	// This is garbage at once, so the next collection calls back.
	runtime.AddCleanup(new(context.Context), func(bytes uint64) { allowGarbage(ctx, bytes) }, bytes)
}

func garbagePercent(allowed, live uint64) int {
	const leastPercent = 10
	// The callback comes late, so a small heap that jumps must not get a large share.
	const leastHeap = 24 << 20
	return max(leastPercent, int(100*allowed/max(live, leastHeap))) //nolint:gosec // it is a few hundred at most
}
