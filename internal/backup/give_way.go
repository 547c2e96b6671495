package backup

import (
	"context"
	"io"

	"claru/internal/asset"
	"claru/internal/job"
)

// inBackground makes the reading and copying of attached files give way to people.
func inBackground(ctx context.Context) context.Context { return asset.WithPause(ctx, job.GiveWay) }

// givingWay slows whatever writes to it while people are being answered, and stops it when its context ends.
type givingWay struct {
	ctx     context.Context
	w       io.Writer
	written int // since it last gave way
}

func (g *givingWay) Write(data []byte) (int, error) {
	const stepBytes = 128 << 10 // a few milliseconds of compressing
	g.written += len(data)
	if g.written >= stepBytes {
		g.written = 0
		job.GiveWay(g.ctx)
	}
	if err := g.ctx.Err(); err != nil {
		return 0, err
	}
	return g.w.Write(data)
}
