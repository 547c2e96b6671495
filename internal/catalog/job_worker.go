package catalog

import (
	"context"
	"errors"
	"iter"
	"slices"

	"claru/internal/dc"
	"claru/store"
)

// A transaction ends at either limit, so that nobody's save waits long behind it.
const (
	stepsAtOnce = 200
	bytesAtOnce = 1 << 20
)

// worker saves a job's steps in short transactions.
type worker struct {
	catalog *Catalog
	claim   *store.Claim
	author  string
	pace    pacer
}

func (w *worker) takeAll(ctx context.Context, steps iter.Seq2[Step, error]) error {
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

func (w *worker) take(ctx context.Context, steps []Step) error {
	for len(steps) > 0 {
		taken, err := w.saveSome(ctx, steps)
		if err == nil {
			steps = steps[taken:]
		} else if !errors.Is(err, store.ErrStale) {
			return err
		}
	}
	return nil
}

// saveSome saves as many of the steps as fit in a transaction, and counts them.
func (w *worker) saveSome(ctx context.Context, steps []Step) (int, error) {
	progress, changing, err := w.prepare(ctx, steps)
	if err != nil {
		return 0, err
	}
	var saved []store.Saved
	err = w.pace.write(ctx, func() (err error) {
		// Cancelling a commit would leave it unknown whether the records went in.
		saved, err = w.claim.Save(context.WithoutCancel(ctx), progress)
		return err
	})
	if err != nil {
		return 0, err
	}
	for i, step := range changing {
		if step.Saved != nil {
			step.Saved(saved[i], progress.Changes[i].Summary.Needed == 0)
		}
	}
	return len(progress.Changes) + progress.Unchanged + len(progress.Skips), nil
}

// prepare does all the reading and checking, so that none of it holds the write lock.
func (w *worker) prepare(ctx context.Context, steps []Step) (progress store.Progress, changing []Step, err error) {
	engine, bytes := w.catalog.Engine(), 0
	for _, step := range steps {
		change, err := w.catalog.tryStep(ctx, step)
		switch skip, skipped := skipFor(step, err); {
		case skipped:
			progress.Skips = append(progress.Skips, skip)
		case err != nil:
			return progress, nil, err
		case change == nil:
			progress.Unchanged++
		default:
			change.Author, change.Summary = w.author, engine.Summarise(change.Record)
			progress.Changes, changing = append(progress.Changes, *change), append(changing, step)
			bytes += bytesIn(change.Record)
		}
		if progress.Reached = step.Number; bytes >= bytesAtOnce {
			break
		}
	}
	return progress, changing, nil
}

// tryStep returns what a step would save at this moment.
func (c *Catalog) tryStep(ctx context.Context, step Step) (*store.Change, error) {
	var latest store.Saved
	if step.Number != 0 {
		var err error
		if latest, err = c.Store.Record(ctx, step.Number); err != nil && !errors.Is(err, store.ErrNotFound) {
			return nil, err
		}
	}
	return c.Engine().changeFor(step, latest)
}

func bytesIn(record dc.Record) (bytes int) {
	for _, v := range record.Values {
		bytes += len(v.Term) + len(v.Text) + len(v.Lang) + len(v.Scheme) + len(v.URI)
	}
	return bytes
}
