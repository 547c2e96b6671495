package revision

import (
	"context"
	"iter"
	"slices"

	"claru/internal/job"
	"claru/internal/msg"
	"claru/internal/recheck"
	"claru/internal/sets"
	"claru/store"
)

// undoKind is the job that undoes another. The job's own row says all that it needs, so its plan is empty.
const undoKind job.Kind = "undo"

const undoPlan = "{}"

// ErrCannotUndo refuses to undo a job that is still running, that is itself an undoing, or that makes no revisions.
var ErrCannotUndo error = msg.New("job.cannot-undo", msg.Args{})

// Undoer takes back what a job saved. It loses no later work: a record that cannot be put back without doing so is skipped.
type Undoer struct {
	writer *Writer
	store  *store.Store
	jobs   *job.Jobs
}

// NewUndoer returns the undoer of a writer's jobs, and tells the jobs how an undoing is resumed.
func NewUndoer(w *Writer, jobs *job.Jobs) *Undoer {
	u := &Undoer{w, w.store, jobs}
	jobs.Handle(undoKind, u.resume)
	return u
}

func canUndo(original store.Job) bool {
	return original.State != store.Running && original.Undoes == 0 && original.Kind != string(recheck.Kind) && original.Kind != string(job.Outside)
}

// Offered reports whether undoing a job could do anything: it has not been tried, or it left records alone that still exist.
func (u *Undoer) Offered(ctx context.Context, original store.Job) (bool, error) {
	if !canUndo(original) || original.Done == 0 {
		return false, nil
	}
	if original.UndoneBy == 0 {
		return true, nil
	}
	undoing, err := u.store.Job(ctx, original.UndoneBy)
	if err != nil || undoing.State != store.Finished {
		return false, err
	}
	pending, err := u.store.Undoing(original.ID).Pending(ctx)
	return undoing.Skipped > 0 && len(pending) > undoing.Unchanged, err
}

// agreement holds the records that an undoing left alone, and that someone has since agreed to undo.
type agreement struct{ disclosing, deposited map[int64]bool }

// Start undoes a job in the background, and returns the id of the undoing.
func (u *Undoer) Start(ctx context.Context, id int64, author string) (int64, error) {
	return u.start(ctx, id, author, agreement{})
}

// Disclosing returns the records that an undoing left alone, and listed, because it would have shown what is hidden.
func (u *Undoer) Disclosing(ctx context.Context, id int64) ([]int64, error) {
	return u.store.Undoing(id).SkippedFor(ctx, disclosesPrefix)
}

// StartDisclosing is [Undoer.Start] for someone who has read that list, and agrees to it.
func (u *Undoer) StartDisclosing(ctx context.Context, id int64, author string) (int64, error) {
	agreed, err := u.Disclosing(ctx, id)
	if err != nil {
		return 0, err
	}
	return u.start(ctx, id, author, agreement{disclosing: sets.Of(agreed)})
}

// Deposited returns the records that an undoing left out of the bin, and listed, because they have been sent to DRI.
func (u *Undoer) Deposited(ctx context.Context, id int64) ([]int64, error) {
	return u.store.Undoing(id).SkippedFor(ctx, depositedReason)
}

// StartDeposited is [Undoer.Start] for someone who has read that list, and agrees to bin them.
func (u *Undoer) StartDeposited(ctx context.Context, id int64, author string) (int64, error) {
	agreed, err := u.Deposited(ctx, id)
	if err != nil {
		return 0, err
	}
	return u.start(ctx, id, author, agreement{deposited: sets.Of(agreed)})
}

func (u *Undoer) start(ctx context.Context, id int64, author string, agreed agreement) (int64, error) {
	task, err := u.Task(ctx, id, author)
	if err != nil {
		return 0, err
	}
	task.Steps = func(ctx context.Context) iter.Seq2[Step, error] { return u.steps(ctx, id, agreed) }
	started, err := u.jobs.Start(ctx, u.writer.Job(task))
	return started.ID, err
}

// Task returns the task that undoes a job, or that does what an earlier undoing left.
func (u *Undoer) Task(ctx context.Context, id int64, author string) (Task, error) {
	original, err := u.store.Job(ctx, id)
	if err != nil {
		return Task{}, err
	}
	if !canUndo(original) {
		return Task{}, ErrCannotUndo
	}
	task := job.Task{
		Title: original.Title, Author: author, Total: original.Done, Undoes: id, Kind: undoKind, Plan: undoPlan,
		Close: func(ctx context.Context, state store.JobState) error {
			if state != store.Finished {
				return nil
			}
			return u.store.Undoing(id).RemoveCollections(ctx)
		},
	}
	return Task{Task: task, Steps: func(ctx context.Context) iter.Seq2[Step, error] { return u.steps(ctx, id, agreement{}) }}, nil
}

func (u *Undoer) resume(ctx context.Context, stored store.Job, _ string) (job.Task, error) {
	task, err := u.Task(ctx, stored.Undoes, stored.Author)
	return u.writer.Job(task), err
}

func (u *Undoer) steps(ctx context.Context, id int64, agreed agreement) iter.Seq2[Step, error] {
	return func(yield func(Step, error) bool) {
		gone, pending, err := u.remaining(ctx, id)
		if err != nil {
			yield(Step{}, err)
			return
		}
		for range gone {
			if !yield(Step{Skip: errGone}, nil) {
				return
			}
		}
		for _, number := range pending {
			step := Step{Number: number, ReachesBin: true, Revise: func(latest *store.Saved) error {
				return u.undoIn(ctx, id, latest, agreed)
			}}
			if agreed.disclosing[number] {
				step.Consent.Rest = Show
			}
			if !yield(step, nil) {
				return
			}
		}
	}
}

// remaining returns what the undoing of a job has yet to deal with. The records that are gone come first, and have no numbers.
func (u *Undoer) remaining(ctx context.Context, id int64) (gone int, pending []int64, err error) {
	original, err := u.store.Job(ctx, id)
	if err != nil {
		return 0, nil, err
	}
	undoing, err := u.store.Job(ctx, original.UndoneBy)
	if err != nil {
		return 0, nil, err
	}
	pending, err = u.store.Undoing(id).Pending(ctx)
	if err != nil || undoing.Reached > 0 {
		first, _ := slices.BinarySearch(pending, undoing.Reached+1)
		return 0, pending[first:], err
	}
	gone, err = u.store.Undoing(id).Gone(ctx)
	return gone - undoing.Skipped, pending, err
}
