package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"

	"claru/internal/msg"
)

// Claim is the right to work on a job. It holds a lock that the system releases when the process ends,
// by which any process can tell a running job from one whose worker died.
type Claim struct {
	Job   Job // as it stood when it was claimed
	store *Store
	lock  *flock.Flock
}

// ClaimJob is [Plans.Claim] for a job without a plan.
func (s *Store) ClaimJob(ctx context.Context, wanted Job) (id int64, claim *Claim, err error) {
	return s.Plans().Claim(ctx, wanted, "")
}

// claim locks the job that choose returns, if choose has made it ready for a worker.
func (s *Store) claim(ctx context.Context, choose func(*sql.Tx) (id int64, ready bool, err error)) (id int64, claim *Claim, err error) {
	err = s.write(ctx, func(tx *sql.Tx) (err error) {
		var ready bool
		id, ready, err = choose(tx)
		if err == nil && ready {
			claim, err = s.lockJob(ctx, tx, id)
		}
		return err
	})
	if err != nil && claim != nil {
		return 0, nil, errors.Join(err, claim.release())
	}
	return id, claim, err
}

// Stopping reports whether someone has asked the job to stop.
func (c *Claim) Stopping(ctx context.Context) (bool, error) {
	return queryOne(ctx, c.store.reader, scanValue[bool], `SELECT stopping FROM jobs WHERE id = ?`, c.Job.ID)
}

// lockJob comes before the commit, so that nobody sees a running job without its lock.
func (s *Store) lockJob(ctx context.Context, tx *sql.Tx, id int64) (*Claim, error) {
	job, err := queryOne(ctx, tx, scanJob, selectJob+`WHERE id = ?`, id)
	if err != nil {
		return nil, err
	}
	lock := flock.New(s.jobLockPath(job))
	if _, err := lock.TryLockContext(ctx, lockRetry); err != nil {
		return nil, err
	}
	return &Claim{Job: job, store: s, lock: lock}, nil
}

// End records how the work ended, and gives up the claim.
func (c *Claim) End(ctx context.Context, state JobState, failure msg.Message) error {
	err := execute(ctx, c.store.writer, `
		UPDATE jobs SET state = iif(?1 = 'interrupted' AND stopping, 'stopped', ?1), failure = ?2, stopping = 0,
			total = iif(?1 = 'finished', done + unchanged + skipped, total), plan = iif(?1 = 'finished', NULL, plan)
		WHERE id = ?3`, string(state), encodeMessage(failure), c.Job.ID)
	return errors.Join(err, c.release())
}

func (c *Claim) release() error {
	defer os.Remove(c.lock.Path())
	return c.lock.Close()
}

// hasWorker also clears away the lock file of a worker that died.
func (s *Store) hasWorker(job Job) bool {
	lock := flock.New(s.jobLockPath(job), flock.SetFlag(os.O_RDONLY))
	free, err := lock.TryRLock()
	_ = lock.Close()
	if free {
		_ = os.Remove(lock.Path())
	}
	return !free && !errors.Is(err, os.ErrNotExist)
}

// Each attempt has a file of its own, so that removing one never takes the next worker's.
func (s *Store) jobLockPath(job Job) string {
	return filepath.Join(s.dir, fmt.Sprintf("job-%d-%d.lock", job.ID, job.attempt))
}
