package job

import (
	"context"
	"sync/atomic"
	"time"
)

// rightOfWay is longer than nearly any answer takes.
const rightOfWay = 20 * time.Millisecond

// lastAsked is one for the whole process, as the processors are.
var lastAsked atomic.Pointer[time.Time]

// NoteRequest says that someone has just asked for a page.
func NoteRequest() { lastAsked.Store(new(time.Now())) }

// GiveWay pauses for a moment if someone is being answered. Background work calls it every few milliseconds,
// and so slows down among people but never stops.
func GiveWay(ctx context.Context) {
	asked := lastAsked.Load()
	if asked == nil || time.Since(*asked) >= rightOfWay {
		return
	}
	select {
	case <-time.After(rightOfWay - time.Since(*asked)):
	case <-ctx.Done():
	}
}
