package catalog

import (
	"context"
	"errors"
	"fmt"
	"iter"

	"claru/internal/msg"
	"claru/store"
)

// Task is a job that has yet to start.
type Task struct {
	Title  msg.Message // if its Field is a term, pages show that field's label
	Author string
	Token  string // the form that asks for it, if any: sending that form again starts nothing
	Total  int    // the number of steps
	// Steps is read once, while the job runs. An error ends the job, once the steps before it are saved.
	Steps iter.Seq2[Step, error]
	// Close, if set, releases what Steps reads. It is always called, also when the job does not start.
	Close func()

	undoes int64
}

// StartJob runs a task in the background, and returns its job's id.
func (c *Catalog) StartJob(ctx context.Context, task Task) (int64, error) {
	id, claim, err := c.claim(ctx, task)
	if claim != nil {
		// How it ended is in the job's row.
		c.crew.run(func(ctx context.Context) { _ = c.work(ctx, claim, task) })
	}
	return id, err
}

// RunJob runs a task to its end, or until ctx is cancelled, and returns the job as it then stands, also with an error.
func (c *Catalog) RunJob(ctx context.Context, task Task) (store.Job, error) {
	id, claim, err := c.claim(ctx, task)
	if err != nil {
		return store.Job{}, err
	}
	if claim != nil {
		err = c.work(ctx, claim, task)
	}
	job, readErr := c.Store.Job(context.WithoutCancel(ctx), id)
	return job, errors.Join(err, readErr)
}

func (c *Catalog) claim(ctx context.Context, task Task) (int64, *store.Claim, error) {
	id, claim, err := c.Store.ClaimJob(ctx,
		store.Job{Title: task.Title, Author: task.Author, Token: task.Token, Total: task.Total, Undoes: task.undoes})
	if claim == nil && task.Close != nil {
		task.Close()
	}
	return id, claim, err
}

func (c *Catalog) work(ctx context.Context, claim *store.Claim, task Task) (err error) {
	defer func() {
		// A fault in one job must not take the server down with it.
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v", cause)
		}
		if task.Close != nil {
			task.Close()
		}
		state, failure := endingOf(ctx, err)
		err = errors.Join(err, claim.End(context.WithoutCancel(ctx), state, failure))
	}()
	worker := worker{catalog: c, claim: claim, author: task.Author}
	return worker.takeAll(ctx, task.Steps)
}

func endingOf(ctx context.Context, err error) (store.JobState, msg.Message) {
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
