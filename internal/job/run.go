package job

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"claru/internal/msg"
	"claru/store"
)

// Run is one attempt at a job.
type Run struct {
	claim *store.Claim
	pace  Pacer
}

// ID returns the id of the job.
func (r *Run) ID() int64 { return r.claim.Job.ID }

// Save stores some progress in one transaction, after a pause that lets other saves in.
func (r *Run) Save(ctx context.Context, progress store.Progress) (saved []store.Saved, err error) {
	err = r.pace.Write(ctx, func() (err error) {
		// Cancelling a commit would leave it unknown whether the records went in.
		saved, err = r.claim.Save(context.WithoutCancel(ctx), progress)
		return err
	})
	return saved, err
}

// Write is [Run.Save] for work that has a transaction of its own. The progress is stored straight after that.
func (r *Run) Write(ctx context.Context, transaction func(context.Context) error, progress store.Progress) error {
	return r.pace.Write(ctx, func() error {
		ctx := context.WithoutCancel(ctx)
		if err := transaction(ctx); err != nil {
			return err
		}
		_, err := r.claim.Save(ctx, progress)
		return err
	})
}

// perform does a claimed job, and records how it ended.
func perform(ctx context.Context, claim *store.Claim, task Task) error {
	ctx, cancel := context.WithCancelCause(ctx)
	var watching sync.WaitGroup
	watching.Go(func() { watchForStop(ctx, claim, cancel) })

	err := work(ctx, claim, task)
	if err != nil && errors.Is(context.Cause(ctx), store.ErrStopped) {
		err = store.ErrStopped
	}
	state, failure := endingOf(ctx, err)
	cancel(nil)
	watching.Wait()

	if closeErr := task.close(ctx, state); closeErr != nil && err == nil {
		err = closeErr
		state, failure = endingOf(context.WithoutCancel(ctx), err)
	}
	return errors.Join(err, claim.End(context.WithoutCancel(ctx), state, failure))
}

// work keeps a fault in one job from taking the server down with it.
func work(ctx context.Context, claim *store.Claim, task Task) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v", cause)
		}
	}()
	return task.Work(ctx, &Run{claim: claim})
}

// watchForStop reaches a job that is reading or waiting, and so not saving. Any process may ask for the stop.
func watchForStop(ctx context.Context, claim *store.Claim, stop context.CancelCauseFunc) {
	const interval = 100 * time.Millisecond
	ticks := time.NewTicker(interval)
	defer ticks.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticks.C:
		}
		// If the store cannot be read, the job's next save reports that.
		if stopping, _ := claim.Stopping(ctx); stopping {
			stop(store.ErrStopped)
		}
	}
}

func endingOf(ctx context.Context, err error) (store.JobState, msg.Message) {
	if reason, full := store.FullDisk(err); full {
		err = reason
	}
	switch failure, worded := errors.AsType[msg.Message](err); {
	case err == nil:
		return store.Finished, msg.Message{}
	case errors.Is(err, store.ErrStopped):
		return store.Stopped, msg.Message{}
	case ctx.Err() != nil:
		return store.Interrupted, msg.Message{}
	case worded:
		return store.Failed, failure
	}
	return store.Failed, msg.New("job.failure", msg.Args{Detail: err.Error()})
}
