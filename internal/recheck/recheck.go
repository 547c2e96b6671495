// Package recheck keeps what is derived from the records true when the settings, the profiles or the program change.
package recheck

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/job"
	"claru/internal/msg"
	"claru/internal/summary"
	"claru/store"
)

// Kind is the job that checks records again. Its plan is a [store.Scope].
const Kind job.Kind = "recheck"

// Rechecker rebuilds and verifies what is derived from the records.
type Rechecker struct {
	store   *store.Store
	current *engine.Current
	jobs    *job.Jobs
}

// New returns a catalogue's rechecker, and tells its jobs how a recheck is resumed.
func New(db *store.Store, current *engine.Current, jobs *job.Jobs) *Rechecker {
	r := &Rechecker{db, current, jobs}
	jobs.Handle(Kind, r.resume)
	return r
}

// Cause is a change of settings or profiles, as its job shows it.
type Cause struct {
	Title  msg.Message
	Author string
	Scope  store.Scope
	// MayHide says that the change may keep from strangers something that they get now.
	// The records are then out of the public catalogue until each has been checked.
	MayHide bool
}

// After makes a change, and then checks the records that it concerns in the background. The job is stored before
// the change is, so that no crash can leave the change without it. If no record is concerned, there is no job.
func (r *Rechecker) After(ctx context.Context, cause Cause, change func() error) (job.Started, error) {
	changed := make(chan struct{})
	started, err := r.start(ctx, cause, changed)
	if err == nil {
		err = change()
	}
	close(changed)
	if err != nil || started.ID != 0 {
		return started, err
	}
	// A record may have been saved under the old settings since the first look.
	cause.MayHide = false // the job starts at once, and must not be overtaken
	return r.start(ctx, cause, changed)
}

func (r *Rechecker) start(ctx context.Context, cause Cause, changed <-chan struct{}) (job.Started, error) {
	numbers, err := r.store.Summaries().Concerned(ctx, cause.Scope)
	if err != nil || len(numbers) == 0 {
		return job.Started{}, err
	}
	plan, err := json.Marshal(cause.Scope)
	if err != nil {
		return job.Started{}, err
	}
	started, err := r.jobs.Start(ctx, job.Task{
		Title: cause.Title, Author: cause.Author, Total: len(numbers), Kind: Kind, Plan: string(plan),
		Work: func(ctx context.Context, run *job.Run) error {
			<-changed
			return r.check(ctx, run, cause.Scope, 0)
		},
	})
	if err != nil || !cause.MayHide {
		return started, err
	}
	return started, r.store.Public().Suspend(ctx, numbers)
}

func (r *Rechecker) resume(_ context.Context, stored store.Job, plan string) (job.Task, error) {
	var scope store.Scope
	if err := json.Unmarshal([]byte(plan), &scope); err != nil {
		return job.Task{}, fmt.Errorf("read the plan of a recheck: %w", err)
	}
	return job.Task{Work: func(ctx context.Context, run *job.Run) error { return r.check(ctx, run, scope, stored.Reached) }}, nil
}

// check rewrites only what has changed, so most of its work needs no write lock.
func (r *Rechecker) check(ctx context.Context, run *job.Run, scope store.Scope, after int64) error {
	const recordsAtOnce = 100
	summaries := r.store.Summaries()
	numbers, err := summaries.Concerned(ctx, scope)
	if err != nil {
		return err
	}
	first, _ := slices.BinarySearch(numbers, after+1)
	for some := range slices.Chunk(numbers[first:], recordsAtOnce) {
		stale, err := summaries.Stale(ctx, some, r.summarise)
		if err != nil {
			return err
		}
		progress := store.Progress{Rebuild: stale, Summarise: r.summarise, Unchanged: len(some) - len(stale), Reached: some[len(some)-1]}
		if _, err := run.Save(ctx, progress); err != nil {
			return err
		}
	}
	return nil
}

// summarise asks for the engine each time, since the settings may change again while a job runs.
func (r *Rechecker) summarise(record dc.Record) store.Summary {
	return summary.Of(r.current.Engine(), record)
}
