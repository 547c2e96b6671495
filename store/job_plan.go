package store

import (
	"context"
	"database/sql"
	"errors"
)

// Plans keeps what jobs need in order to carry on. A plan is text that only the job's kind can read.
type Plans struct{ store *Store }

// Plans returns the plans of the jobs.
func (s *Store) Plans() Plans { return Plans{s} }

// Claim stores a job with the given Title, Author, Total, Token, Undoes and Kind, and its plan if it has one.
// A job is undone by one job only, so a second undoing takes up the first, if that left anything to do.
// If the form has already started a job, or the undoing needs no worker, it gives that job's id and no claim.
func (p Plans) Claim(ctx context.Context, wanted Job, plan string) (id int64, claim *Claim, err error) {
	return p.store.claim(ctx, func(tx *sql.Tx) (int64, bool, error) {
		job, err := queryOne(ctx, tx, scanJob, selectJob+`WHERE token = ? OR undoes = ?`, wanted.Token, wanted.Undoes)
		switch {
		case errors.Is(err, ErrNotFound):
			id, err := p.insert(ctx, tx, wanted, plan)
			return id, true, err
		case err != nil || job.Undoes == 0 || p.atWork(job) || job.State == Finished && job.Skipped == 0:
			return job.ID, false, err
		case job.State == Finished:
			err = forgetSkips(ctx, tx, job.ID)
		}
		return job.ID, true, errors.Join(err, restart(ctx, tx, job.ID),
			execute(ctx, tx, `UPDATE jobs SET kind = ?, plan = ? WHERE id = ?`, wanted.Kind, optional(plan), job.ID))
	})
}

// insert also keeps a job from carrying on once it is being undone.
func (p Plans) insert(ctx context.Context, tx *sql.Tx, job Job, plan string) (int64, error) {
	if err := execute(ctx, tx, `UPDATE jobs SET plan = NULL WHERE id = ?`, job.Undoes); err != nil {
		return 0, err
	}
	return queryOne(ctx, tx, scanValue[int64], `
		INSERT INTO jobs (title, author, started, token, undoes, total, kind, plan) VALUES (?, ?, ?, ?, ?, ?, ?, ?) RETURNING id`,
		encodeMessage(job.Title), job.Author, p.store.Now().UnixMilli(), optional(job.Token), optional(job.Undoes), job.Total, job.Kind, optional(plan))
}

// Reclaim takes up a job that did not finish, and returns its plan. It gives no claim for one that has a worker or no plan.
func (p Plans) Reclaim(ctx context.Context, id int64) (claim *Claim, plan string, err error) {
	_, claim, err = p.store.claim(ctx, func(tx *sql.Tx) (int64, bool, error) {
		job, err := queryOne(ctx, tx, scanJob, selectJob+`WHERE id = ?`, id)
		if err != nil || !job.Planned || p.atWork(job) {
			return id, false, err
		}
		plan, err = queryOne(ctx, tx, scanValue[string], `SELECT plan FROM jobs WHERE id = ?`, id)
		return id, true, errors.Join(err, restart(ctx, tx, id))
	})
	return claim, plan, err
}

// Interrupted returns the jobs with a plan that neither ended by themselves nor were stopped, the oldest first.
// Some of them may have a worker in another process.
func (p Plans) Interrupted(ctx context.Context) ([]int64, error) {
	return queryAll(ctx, p.store.reader, scanValue[int64],
		`SELECT id FROM jobs WHERE plan IS NOT NULL AND state IN ('running', 'interrupted') AND NOT stopping ORDER BY id`)
}

func (p Plans) atWork(job Job) bool { return job.State == Running && p.store.hasWorker(job) }

func restart(ctx context.Context, tx *sql.Tx, id int64) error {
	return execute(ctx, tx, `UPDATE jobs SET state = 'running', stopping = 0, failure = NULL, attempt = attempt + 1 WHERE id = ?`, id)
}

// forgetSkips lets a job look again at every record that it did not save.
func forgetSkips(ctx context.Context, tx *sql.Tx, id int64) error {
	return errors.Join(
		execute(ctx, tx, `DELETE FROM job_skips WHERE job = ?`, id),
		execute(ctx, tx, `UPDATE jobs SET skipped = 0, unchanged = 0, reached = 0 WHERE id = ?`, id))
}
