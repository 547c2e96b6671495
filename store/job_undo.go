package store

import (
	"context"
	"database/sql"
)

// Undoing answers what the undoing of a job needs to know, beyond the job's revisions.
type Undoing struct {
	store *Store
	job   int64
}

// Undoing returns the undoing of a job, whether or not it has begun.
func (s *Store) Undoing(job int64) Undoing { return Undoing{s, job} }

// Pending returns, in order, the records that the job saved and its undoing has not.
func (u Undoing) Pending(ctx context.Context) ([]int64, error) {
	return queryAll(ctx, u.store.reader, scanValue[int64], `
		SELECT record FROM revisions WHERE job = ?1
		EXCEPT SELECT record FROM revisions WHERE job = (SELECT id FROM jobs WHERE undoes = ?1) ORDER BY 1`, u.job)
}

// Gone counts the records that the job saved, and that were emptied from the bin before they could be put back.
func (u Undoing) Gone(ctx context.Context) (int, error) {
	return queryOne(ctx, u.store.reader, scanValue[int], `
		SELECT max(0, sum(iif(id = ?1, 1, -1) * (done - (SELECT count(*) FROM revisions WHERE job = jobs.id))))
		FROM jobs WHERE id = ?1 OR undoes = ?1`, u.job)
}

// RemoveCollections removes the collections that the job made, if they have no records outside the bin and nobody has
// set them up, renamed or deposited them, nor any below them. A record that comes out of the bin makes its collection again.
func (u Undoing) RemoveCollections(ctx context.Context) error {
	return u.store.write(ctx, func(tx *sql.Tx) error {
		ids, err := queryAll(ctx, tx, scanValue[int64], `
			WITH RECURSIVE kept (id, parent) AS (
				SELECT id, parent FROM collections WHERE job IS NOT ?1 OR id IN (`+depositedCollections+`)
					OR EXISTS (SELECT 1 FROM records WHERE collection = collections.id AND NOT binned)
					OR EXISTS (SELECT 1 FROM former_names WHERE collection = collections.id)
				UNION SELECT above.id, above.parent FROM collections AS above JOIN kept ON above.id = kept.parent)
			SELECT id FROM collections WHERE job = ?1 AND id NOT IN (SELECT id FROM kept)`, u.job)
		if err != nil {
			return err
		}
		for _, id := range ids {
			if err := removeCollection(ctx, tx, id); err != nil {
				return err
			}
		}
		return nil
	})
}

// SkippedFor returns the records that the undoing left alone for a reason whose id starts with a prefix.
func (u Undoing) SkippedFor(ctx context.Context, prefix string) ([]int64, error) {
	return queryAll(ctx, u.store.reader, scanValue[int64], `
		SELECT record FROM job_skips WHERE job = (SELECT id FROM jobs WHERE undoes = ?) AND instr(reason ->> 'ID', ?) = 1`, u.job, prefix)
}
