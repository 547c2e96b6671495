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

// ClaimJob stores a job with the given Title, Author, Total, Token and Undoes, or resumes an undoing that was cut short.
// If the form has already started a job, or the undoing needs no worker, it gives that job's id and no claim.
func (s *Store) ClaimJob(ctx context.Context, wanted Job) (id int64, claim *Claim, err error) {
	err = s.write(ctx, func(tx *sql.Tx) error {
		job, err := queryOne(ctx, tx, scanJob, selectJob+`WHERE token = ? OR undoes = ?`, wanted.Token, wanted.Undoes)
		switch id = job.ID; {
		case errors.Is(err, ErrNotFound):
			id, err = queryOne(ctx, tx, scanValue[int64], `
				INSERT INTO jobs (title, author, started, token, undoes, total) VALUES (?, ?, ?, ?, ?, ?) RETURNING id`,
				encodeMessage(wanted.Title), wanted.Author, s.Now().UnixMilli(), optional(wanted.Token), optional(wanted.Undoes), wanted.Total)
		case err != nil || job.Undoes == 0 || job.State == Finished || job.State == Running && s.hasWorker(job):
			return err
		default:
			_, err = tx.ExecContext(ctx, `UPDATE jobs SET state = 'running', stopping = 0, failure = NULL, attempt = attempt + 1 WHERE id = ?`, id)
		}
		if err == nil {
			claim, err = s.lockJob(ctx, tx, id)
		}
		return err
	})
	if err != nil && claim != nil {
		return 0, nil, errors.Join(err, claim.release())
	}
	return id, claim, err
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
	_, err := c.store.writer.ExecContext(ctx, `
		UPDATE jobs SET state = ?1, failure = ?2, stopping = 0, total = iif(?1 = 'finished', done + unchanged + skipped, total)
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
	if _ = lock.Close(); free {
		_ = os.Remove(lock.Path())
	}
	return !free && !errors.Is(err, os.ErrNotExist)
}

// Each attempt has a file of its own, so that removing one never takes the next worker's.
func (s *Store) jobLockPath(job Job) string {
	return filepath.Join(s.dir, fmt.Sprintf("job-%d-%d.lock", job.ID, job.attempt))
}
