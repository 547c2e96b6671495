package asset

import "context"

type pauseKey struct{}

// WithPause returns a context in which every long read or copy of a file calls pause between its steps.
func WithPause(ctx context.Context, pause func(context.Context)) context.Context {
	return context.WithValue(ctx, pauseKey{}, pause)
}

func pauseIfAsked(ctx context.Context) {
	if pause, asked := ctx.Value(pauseKey{}).(func(context.Context)); asked {
		pause(ctx)
	}
}
