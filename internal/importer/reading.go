package importer

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"
	"time"
	"weak"

	"claru/internal/intake"
	"claru/internal/intake/staging"
	"claru/internal/msg"
)

// unclaimedFor is how long a finished reading waits for the page that asked for it.
const unclaimedFor = 10 * time.Minute

// Reading is how far an upload has been read, and at the end what came of that.
type Reading struct {
	Finished bool
	Records  int  // so far
	Starts   bool // the import is to follow, if it would do what was shown

	Preview  Preview
	Job      int64       // the import, if it has started
	Outdated msg.Message // why it has not, if the page was out of date
}

// readings are the uploads that are being read in the background, each at most once at a time.
type readings struct {
	mutex   sync.Mutex
	byToken map[string]*reading
	closed  bool
	running sync.WaitGroup
}

type reading struct {
	choices intake.Choices
	starts  bool
	records atomic.Int64
	cancel  context.CancelFunc

	done   chan struct{} // closed once the result and the error are set
	result Reading
	err    error
}

type readFunc func(ctx context.Context, records *atomic.Int64) (Reading, error)

// begin joins the upload's present reading if that answers the question, or else replaces it.
func (all *readings) begin(ctx context.Context, upload *staging.Upload, starts bool, read readFunc) (r *reading, joined bool) {
	all.mutex.Lock()
	defer all.mutex.Unlock()
	if r = all.byToken[upload.Token]; r != nil {
		if r.starts && !r.finished() || !starts && r.choices.Equal(upload.Choices) {
			return r, true
		}
		r.cancel()
	}
	ctx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	r = &reading{choices: upload.Choices, starts: starts, cancel: cancel, done: make(chan struct{})}
	if all.closed {
		cancel()
		close(r.done)
		return r, false
	}
	all.byToken[upload.Token] = r
	all.running.Go(func() {
		defer cancel()
		r.perform(ctx, read)
		all.expire(upload.Token, r)
	})
	return r, false
}

func (r *reading) perform(ctx context.Context, read readFunc) {
	defer close(r.done)
	defer func() {
		if cause := recover(); cause != nil {
			r.err = fmt.Errorf("read an upload: panic: %v", cause)
		}
	}()
	result, err := read(ctx, &r.records)
	// Whoever waits for a reading that was replaced asks again, and is given the new one.
	if err == nil || ctx.Err() == nil {
		result.Finished = true
		r.result, r.err = result, err
	}
}

func (r *reading) finished() bool {
	select {
	case <-r.done:
		return true
	default:
		return false
	}
}

func (r *reading) progress() Reading {
	return Reading{Finished: r.finished(), Records: int(r.records.Load()), Starts: r.starts}
}

// await waits until the reading or the context ends.
func (r *reading) await(ctx context.Context) (Reading, error) {
	select {
	case <-r.done:
	case <-ctx.Done():
	}
	if progress := r.progress(); !progress.Finished {
		return progress, nil
	}
	return r.result, r.err
}

func (all *readings) find(token string) *reading {
	all.mutex.Lock()
	defer all.mutex.Unlock()
	return all.byToken[token]
}

func (all *readings) forget(token string, r *reading) {
	all.mutex.Lock()
	defer all.mutex.Unlock()
	if all.byToken[token] == r {
		delete(all.byToken, token)
	}
}

// expire forgets a finished reading in time, if nobody has come for it.
func (all *readings) expire(token string, r *reading) {
	unclaimed := weak.Make(r) // so that the timer keeps no preview in memory
	time.AfterFunc(unclaimedFor, func() { all.forget(token, unclaimed.Value()) })
}

func (all *readings) close() {
	all.mutex.Lock()
	all.closed = true
	for _, r := range all.byToken {
		r.cancel()
	}
	all.mutex.Unlock()
	all.running.Wait()
}
