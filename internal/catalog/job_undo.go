package catalog

import (
	"context"
	"slices"

	"claru/internal/dc"
	"claru/internal/msg"
	"claru/store"
)

// ErrCannotUndo refuses to undo a job that is still running, or that is itself an undoing.
var ErrCannotUndo error = msg.New("job.cannot-undo", msg.Args{})

// Undoing returns the task that undoes a job, or that carries on with an undoing which was cut short.
// It loses no later work: a record that cannot be put back without doing so is skipped.
func (c *Catalog) Undoing(ctx context.Context, id int64, author string) (Task, error) {
	job, err := c.Store.Job(ctx, id)
	if err != nil {
		return Task{}, err
	}
	if job.State == store.Running || job.Undoes != 0 {
		return Task{}, ErrCannotUndo
	}
	numbers, err := c.Store.JobRecords(ctx, id)
	ctx = context.WithoutCancel(ctx) // the steps outlive the request
	steps := func(yield func(Step, error) bool) {
		reached, err := c.undoneAsFarAs(ctx, id)
		if err != nil {
			yield(Step{}, err)
			return
		}
		first, _ := slices.BinarySearch(numbers, reached+1)
		for _, number := range numbers[first:] {
			if !yield(Step{Number: number, reachesBin: true, Revise: func(latest *store.Saved) error { return c.undoIn(ctx, id, latest) }}, nil) {
				return
			}
		}
	}
	return Task{Title: job.Title, Author: author, Total: len(numbers), Steps: steps, undoes: id}, err
}

func (c *Catalog) undoneAsFarAs(ctx context.Context, id int64) (number int64, err error) {
	job, err := c.Store.Job(ctx, id)
	if err == nil {
		job, err = c.Store.Job(ctx, job.UndoneBy)
	}
	return job.Reached, err
}

// undoIn takes a job's revisions out of a record, the latest first.
func (c *Catalog) undoIn(ctx context.Context, job int64, latest *store.Saved) error {
	revisions, err := c.Store.JobRevisions(ctx, job, latest.Record.Number)
	if err != nil {
		return err
	}
	for _, made := range revisions {
		if err := c.followRename(ctx, &made.Record); err != nil {
			return err
		}
		if made.Number == 1 {
			return c.Engine().undoCreation(made, latest)
		}
		before, err := c.Store.Revision(ctx, latest.Record.Number, made.Number-1)
		if err == nil {
			err = c.followRename(ctx, &before.Record)
		}
		if err == nil {
			err = c.Engine().undoRevision(before, made, latest)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (e *Engine) undoCreation(made store.Revision, latest *store.Saved) error {
	if !latest.Binned && !same(e.ProfileOf(latest.Record), made.Record, latest.Record) {
		return msg.New("job.skip.edited", msg.Args{})
	}
	latest.Binned = true
	return nil
}

func (e *Engine) undoRevision(before, made store.Revision, latest *store.Saved) error {
	if made.Action == store.Binned && latest.Revision == made.Number {
		latest.Binned = false
	}
	if latest.Binned {
		return errInBin
	}
	was, left, now := before.Record, made.Record, latest.Record
	p := e.ProfileOf(dc.Record{Profile: laterChange(left.Profile, was.Profile, now.Profile)})
	merged, clashes := merge(p, left, was, now, nil)
	switch {
	case same(p, left, now):
		latest.Record = was
	case len(clashes) > 0 && clashes[0].Field.IsOther():
		return msg.New("job.skip.edited", msg.Args{})
	case len(clashes) > 0:
		return changedSince(string(clashes[0].Field.Term))
	case bothChanged(left.Collection, was.Collection, now.Collection):
		return changedSince("collection")
	case bothChanged(left.Profile, was.Profile, now.Profile):
		return changedSince("profile")
	default:
		latest.Record = merged
	}
	return nil
}

func changedSince(field string) error { return msg.New("job.skip.clash", msg.Args{Field: field}) }

func bothChanged(base, mine, theirs string) bool {
	return mine != base && theirs != base && mine != theirs
}
