package store

import (
	"context"
	"database/sql"
	"errors"

	"claru/internal/dc"
	"claru/internal/msg"
)

// ErrStopped means that nothing was saved, because someone has stopped the job.
var ErrStopped error = msg.New("job.stopped", msg.Args{})

// Skip is a record that a job left alone, and why.
type Skip struct {
	Number int64  // zero for one that never entered the catalogue
	Source string // where it came from, such as a file and a row
	Reason msg.Message
}

// Progress is one transaction's worth of a job.
type Progress struct {
	Changes   []Change
	Unchanged int
	Skips     []Skip
	Reached   int64
	Done      int // steps that were done without saving a revision
	Found     int // steps that have come to light, and add to the total

	// Rebuild numbers the records whose derived rows are to be made again, by Summarise. They count as done.
	Rebuild   []int64
	Summarise func(dc.Record) Summary
}

// Save is [Store.Save] for a job, whose counts therefore say exactly what is on disk.
func (c *Claim) Save(ctx context.Context, p Progress) (saved []Saved, err error) {
	for i := range p.Changes {
		p.Changes[i].Job = c.Job.ID
	}
	ahead, err := c.store.numberAhead(ctx, p.Changes)
	if err != nil {
		return nil, err
	}
	err = c.store.write(ctx, func(tx *sql.Tx) error {
		_, err := queryOne(ctx, tx, scanValue[int64], `
			UPDATE jobs SET done = done + ?, unchanged = unchanged + ?, skipped = skipped + ?, reached = ?, total = total + ?
			WHERE id = ? AND NOT stopping RETURNING id`, len(p.Changes)+len(p.Rebuild)+p.Done, p.Unchanged, len(p.Skips), p.Reached, p.Found, c.Job.ID)
		if errors.Is(err, ErrNotFound) {
			return ErrStopped
		}
		for _, skip := range p.Skips {
			if err == nil {
				err = execute(ctx, tx, `INSERT INTO job_skips (job, record, source, reason) VALUES (?, ?, ?, ?)`,
					c.Job.ID, skip.Number, skip.Source, encodeMessage(skip.Reason))
			}
		}
		if err == nil && len(p.Rebuild) > 0 {
			_, err = c.store.rebuild(ctx, tx, p.Rebuild, p.Summarise)
		}
		if err == nil {
			err = takeIdentifiers(ctx, tx, p.Changes, ahead)
		}
		if err == nil {
			saved, err = c.store.saveAll(ctx, tx, p.Changes)
		}
		return err
	})
	return saved, err
}

// Skips returns a page of what a job left alone, in the order in which it met them.
func (s *Store) Skips(ctx context.Context, job int64, offset, limit int) ([]Skip, error) {
	return queryAll(ctx, s.reader, func(row scanner) (skip Skip, err error) {
		err = row.Scan(&skip.Number, &skip.Source, (*message)(&skip.Reason))
		return skip, err
	}, `SELECT record, source, reason FROM job_skips WHERE job = ? ORDER BY rowid LIMIT ? OFFSET ?`, job, limit, offset)
}

// JobRecords returns the numbers of the records that a job saved, in order.
func (s *Store) JobRecords(ctx context.Context, job int64) ([]int64, error) {
	return queryAll(ctx, s.reader, scanValue[int64], `SELECT DISTINCT record FROM revisions WHERE job = ? ORDER BY record`, job)
}

// JobAdditions returns the numbers of the records that a job added, in order. Of those in the bin it gives only evenBinned.
func (s *Store) JobAdditions(ctx context.Context, job, evenBinned int64) ([]int64, error) {
	return queryAll(ctx, s.reader, scanValue[int64], `
		SELECT record FROM revisions CROSS JOIN records ON number = record
		WHERE job = ? AND revisions.revision = 1 AND (NOT binned OR number = ?) ORDER BY record`, job, evenBinned)
}

// JobRevisions returns the revisions that a job made of one record, the latest first.
func (s *Store) JobRevisions(ctx context.Context, job, record int64) ([]Revision, error) {
	return queryAll(ctx, s.reader, scanRevision, selectRevision+`WHERE job = ? AND record = ? ORDER BY revision DESC`, job, record)
}

// RevisionsByJobs returns the numbers of a record's revisions that were made by an author's jobs of one sort,
// which is told by how the ids of their titles begin.
func (s *Store) RevisionsByJobs(ctx context.Context, record int64, titlePrefix, author string) ([]int64, error) {
	return queryAll(ctx, s.reader, scanValue[int64], `
		SELECT revision FROM revisions JOIN jobs ON jobs.id = job
		WHERE record = ? AND instr(jobs.title ->> 'ID', ?) = 1 AND jobs.author = ?`, record, titlePrefix, author)
}
