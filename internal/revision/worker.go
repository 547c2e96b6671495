package revision

import (
	"context"
	"errors"
	"iter"
	"slices"

	"claru/internal/dc"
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
}

// Job returns the job that saves a task's steps. Each revision is tied to the job, which is how an undo finds it.
func (w *Writer) Job(task Task) job.Task {
	task.Work = func(ctx context.Context, run *job.Run) error {
		return worker{writer: w, run: run, author: task.Author}.takeAll(ctx, task.Steps(ctx))
	}
	return task.Task
}

// worker saves a job's steps in short transactions.
type worker struct {
	writer *Writer
	run    *job.Run
	author string
}

func (w worker) takeAll(ctx context.Context, steps iter.Seq2[Step, error]) error {
	var waiting []Step
	bytes := 0
	for step, err := range steps {
		if err != nil {
			return errors.Join(w.take(ctx, waiting), err)
		}
		// A second step on one record must see what the first made of it.
		again := step.Number != 0 && slices.ContainsFunc(waiting, func(s Step) bool { return s.Number == step.Number })
		if again || len(waiting) >= stepsAtOnce || bytes >= bytesAtOnce {
			if err := w.take(ctx, waiting); err != nil {
				return err
			}
			waiting, bytes = nil, 0
		}
		waiting, bytes = append(waiting, step), bytes+bytesIn(step.New)
	}
	return w.take(ctx, waiting)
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
			bytes += bytesIn(result.Change.Record)
		}
		progress.Reached = step.Number
		if bytes >= bytesAtOnce {
			break
		}
	}
	return progress, changing, nil
}

func (w worker) try(ctx context.Context, e *engine.Engine, step Step) (Result, error) {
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

func bytesIn(record dc.Record) (bytes int) {
	for _, v := range record.Values {
		bytes += len(v.Term) + len(v.Text) + len(v.Lang) + len(v.Scheme) + len(v.URI)
	}
	return bytes
}
