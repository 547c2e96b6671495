package revision

import (
	"context"
	"errors"
	"iter"
	"slices"

	"claru/internal/ahead"
	"claru/internal/engine"
	"claru/internal/job"
	"claru/store"
)

// A transaction ends at either limit, so that nobody's save waits long behind it.
const (
	stepsAtOnce = 200
	bytesAtOnce = 1 << 20
)

// Task is a job whose work is a stream of steps.
type Task struct {
	job.Task // without its Work
	// Steps is read once, while the job runs. An error ends the job, once the steps before it are saved.
	Steps func(context.Context) iter.Seq2[Step, error]
	// Ahead has the steps read, and new records checked, while earlier ones are being saved.
	// Steps then runs in another goroutine than their Revise and Saved.
	Ahead bool
}

// Job returns the job that saves a task's steps. Each revision is tied to the job, which is how an undo finds it.
func (w *Writer) Job(task Task) job.Task {
	task.Work = func(ctx context.Context, run *job.Run) error {
		saver := worker{writer: w, run: run, author: task.Author}
		if task.Ahead {
			return saver.takeAhead(ctx, task.Steps)
		}
		return saver.takeAll(ctx, batchesOf(task.Steps(ctx)))
	}
	return task.Task
}

// worker saves a job's steps in short transactions.
type worker struct {
	writer *Writer
	run    *job.Run
	author string
}

// batch is a transaction's worth of steps.
type batch struct {
	steps []Step
	bytes int
	err   error // what came after them
}

func batchesOf(steps iter.Seq2[Step, error]) iter.Seq[batch] {
	return func(yield func(batch) bool) {
		var b batch
		for step, err := range steps {
			if err != nil {
				b.err = err
				break
			}
			// A second step on one record must see what the first made of it.
			again := step.Number != 0 && slices.ContainsFunc(b.steps, func(s Step) bool { return s.Number == step.Number })
			if again || len(b.steps) >= stepsAtOnce || b.bytes >= bytesAtOnce {
				if !yield(b) {
					return
				}
				b = batch{steps: make([]Step, 0, len(b.steps))}
			}
			b.steps, b.bytes = append(b.steps, step), b.bytes+step.New.Bytes()
		}
		yield(b)
	}
}

func (w worker) takeAll(ctx context.Context, batches iter.Seq[batch]) error {
	for b := range batches {
		if err := errors.Join(w.take(ctx, b.steps), b.err); err != nil {
			return err
		}
	}
	return nil
}

// takeAhead reads, checks and saves in three goroutines.
func (w worker) takeAhead(ctx context.Context, steps func(context.Context) iter.Seq2[Step, error]) error {
	reading, stopReading := context.WithCancel(ctx)
	defer stopReading()
	return w.takeAll(ctx, func(yield func(batch) bool) {
		for b := range ahead.Of(w.withAdditionsTried(ahead.Of(batchesOf(steps(reading))))) {
			if !yield(b) {
				stopReading() // or leaving the loop would wait for a whole batch of files to be copied
				return
			}
		}
	})
}

// trial is what a step would do under one engine's settings.
type trial struct {
	engine *engine.Engine
	result Result
	err    error
}

// withAdditionsTried tries the steps whose results do not depend on what is in the catalogue.
func (w worker) withAdditionsTried(batches iter.Seq[batch]) iter.Seq[batch] {
	return func(yield func(batch) bool) {
		for b := range batches {
			e := w.writer.current.Engine()
			for i, step := range b.steps {
				if step.Number == 0 && !step.Numbered {
					result, err := Try(e, step, store.Saved{})
					b.steps[i].tried = &trial{e, result, err}
				}
			}
			if !yield(b) {
				return
			}
		}
	}
}

func (w worker) take(ctx context.Context, steps []Step) error {
	for len(steps) > 0 {
		err := retry(func() error {
			taken, err := w.saveSome(ctx, steps)
			steps = steps[taken:]
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// saveSome saves as many of the steps as fit in a transaction, and counts them.
func (w worker) saveSome(ctx context.Context, steps []Step) (int, error) {
	e := w.writer.current.Engine()
	progress, changing, err := w.prepare(ctx, e, steps)
	if err != nil {
		return 0, err
	}
	saved, err := w.run.Save(ctx, progress)
	if err != nil {
		return 0, err
	}
	w.writer.catchUp(ctx, e, saved...)
	for i, step := range changing {
		if step.Saved != nil {
			step.Saved(saved[i], progress.Changes[i].Summary.Needed == 0)
		}
	}
	return len(progress.Changes) + progress.Unchanged + len(progress.Skips), nil
}

// prepare does all the reading and checking, so that none of it holds the write lock.
func (w worker) prepare(ctx context.Context, e *engine.Engine, steps []Step) (progress store.Progress, changing []Step, err error) {
	bytes := 0
	progress.Changes, changing = make([]store.Change, 0, len(steps)), make([]Step, 0, len(steps))
	for _, step := range steps {
		result, err := w.try(ctx, e, step)
		switch {
		case err != nil:
			return progress, nil, err
		case result.Skipped():
			progress.Skips = append(progress.Skips, result.Skip)
		case !result.Changed:
			progress.Unchanged++
		default:
			result.Change.Author = w.author
			progress.Changes, changing = append(progress.Changes, result.Change), append(changing, step)
			bytes += result.Change.Record.Bytes()
		}
		progress.Reached = step.Number
		if bytes >= bytesAtOnce {
			break
		}
	}
	return progress, changing, nil
}

func (w worker) try(ctx context.Context, e *engine.Engine, step Step) (Result, error) {
	if step.tried != nil && step.tried.engine == e {
		return step.tried.result, step.tried.err
	}
	var latest store.Saved
	if step.Number != 0 {
		var err error
		latest, err = w.writer.store.Record(ctx, step.Number)
		if unlessNotFound(err) != nil {
			return Result{}, err
		}
	}
	if step.Numbered {
		return w.tryNumbered(ctx, e, step, latest)
	}
	return Try(e, step, latest)
}
