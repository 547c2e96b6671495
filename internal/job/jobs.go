package job

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"claru/store"
)

// Jobs starts, stops and resumes the jobs of a catalogue.
type Jobs struct {
	store    *store.Store
	resumers map[Kind]Resumer

	// The jobs in the background run until Close.
	mutex      sync.Mutex
	background context.Context
	interrupt  context.CancelFunc
	running    sync.WaitGroup
}

// New returns the jobs of a store. The caller must close them before the store.
func New(db *store.Store) *Jobs {
	j := &Jobs{store: db, resumers: map[Kind]Resumer{}}
	j.background, j.interrupt = context.WithCancel(context.Background())
	return j
}

// Handle says how jobs of a kind are resumed. It must be called before any job starts.
func (j *Jobs) Handle(kind Kind, resume Resumer) { j.resumers[kind] = resume }

// Close interrupts the jobs in the background, between two transactions, and waits for them.
func (j *Jobs) Close() {
	j.mutex.Lock()
	j.interrupt()
	j.mutex.Unlock()
	j.running.Wait()
}

// Started is a job in the background.
type Started struct {
	ID    int64
	Ended <-chan struct{} // closed once this process has no more to do for it
}

// Start runs a task in the background.
func (j *Jobs) Start(ctx context.Context, task Task) (Started, error) {
	id, claim, err := j.claim(ctx, task)
	return Started{id, j.inBackground(claim, task)}, err
}

// Run runs a task to its end, or until ctx is cancelled, and returns the job as it then stands, also with an error.
func (j *Jobs) Run(ctx context.Context, task Task) (store.Job, error) {
	id, claim, err := j.claim(ctx, task)
	if err != nil {
		return store.Job{}, err
	}
	if claim != nil {
		err = perform(ctx, claim, task)
	}
	job, readErr := j.store.Job(context.WithoutCancel(ctx), id)
	return job, errors.Join(err, readErr)
}

// Stop asks a job's worker, in whichever process, to save no more.
func (j *Jobs) Stop(ctx context.Context, id int64) error {
	if _, err := j.store.Job(ctx, id); err != nil {
		return err
	}
	return j.store.StopJob(ctx, id)
}

// Resume carries on, in the background, with a job that was cut short. It leaves one that is running or has no plan.
func (j *Jobs) Resume(ctx context.Context, id int64) error {
	claim, plan, err := j.store.Plans().Reclaim(ctx, id)
	if err != nil || claim == nil {
		return err
	}
	task, err := j.remainder(ctx, claim.Job, plan)
	if err != nil {
		// The job's page is where people look for the reason.
		task = Task{Work: func(context.Context, *Run) error { return err }}
	}
	j.inBackground(claim, task)
	return nil
}

// ResumeInterrupted carries on with every job whose process ended before it did.
func (j *Jobs) ResumeInterrupted(ctx context.Context) error {
	ids, err := j.store.Plans().Interrupted(ctx)
	for _, id := range ids {
		err = errors.Join(err, j.Resume(ctx, id))
	}
	return err
}

func (j *Jobs) remainder(ctx context.Context, stored store.Job, plan string) (Task, error) {
	resume, known := j.resumers[Kind(stored.Kind)]
	if !known {
		return Task{}, fmt.Errorf("resume job %d: no kind of job is called %q", stored.ID, stored.Kind)
	}
	return resume(ctx, stored, plan)
}

func (j *Jobs) claim(ctx context.Context, task Task) (int64, *store.Claim, error) {
	wanted := store.Job{Title: task.Title, Author: task.Author, Token: task.Token, Total: task.Total, Undoes: task.Undoes, Kind: string(task.Kind)}
	id, claim, err := j.store.Plans().Claim(ctx, wanted, task.Plan)
	if claim == nil {
		err = errors.Join(err, task.close(ctx, ""))
	}
	if err != nil {
		return 0, nil, fmt.Errorf("start a job: %w", err)
	}
	return id, claim, nil
}

// inBackground does nothing without a claim. How a job ended is in its row, so its error is not needed.
func (j *Jobs) inBackground(claim *store.Claim, task Task) <-chan struct{} {
	ended := make(chan struct{})
	j.mutex.Lock()
	defer j.mutex.Unlock()
	if claim == nil {
		close(ended)
		return ended
	}
	j.running.Go(func() {
		defer close(ended)
		_ = perform(j.background, claim, task)
	})
	return ended
}
