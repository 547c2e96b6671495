// Package job runs long work of any kind, with progress, Stop, and resuming after a restart.
package job

import (
	"context"

	"claru/internal/msg"
	"claru/store"
)

// Kind names a sort of job. It is stored with the job's plan, and says who can read that.
type Kind string

// Outside is the kind of a job that deals with another system, or with its files. It makes no revisions, and so cannot be undone.
const Outside Kind = "outside"

// Task is a job that has yet to start.
type Task struct {
	Title  msg.Message // if its Field is a term, pages show that field's label
	Author string
	Token  string // the form that asks for it, if any: sending that form again starts nothing
	Total  int    // the number of steps
	Undoes int64  // the job that it undoes, if any

	// Kind and Plan let the job carry on after it was cut short. A job without a plan cannot.
	Kind Kind
	Plan string

	// Work does the job, and reports through the run. It must return soon after the context ends.
	Work func(context.Context, *Run) error
	// Close, if set, is told how the work ended. It is also called, with no state, when the job does not start.
	Close func(context.Context, store.JobState) error
}

// Resumer returns the work that is left of a job. Only the task's Work and Close are used.
type Resumer func(ctx context.Context, stored store.Job, plan string) (Task, error)

func (t Task) close(ctx context.Context, state store.JobState) error {
	if t.Close == nil {
		return nil
	}
	return t.Close(context.WithoutCancel(ctx), state)
}
