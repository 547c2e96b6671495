package store

import (
	"context"
	"database/sql"
	"errors"
)

// Edition is the id of one loading of a vocabulary's file.
type Edition int64

const editionShift = 32

// EditionOf returns the edition that a concept is in.
func EditionOf(concept int64) Edition { return Edition(concept >> editionShift) }

// The ids of an edition's concepts and labels are between these.
func (e Edition) floor() int64   { return int64(e) << editionShift }
func (e Edition) ceiling() int64 { return (e + 1).floor() - 1 }

// Concept returns the id of one of an edition's concepts, which are numbered from 1 without gaps.
func (e Edition) Concept(number int) int64 { return e.floor() + int64(number) }

// editionBatch is how many rows one transaction adds or deletes.
const editionBatch = 2000

// Editions makes and clears away editions.
type Editions struct{ store *Store }

// Editions returns the editions of the vocabularies.
func (s *Store) Editions() Editions { return Editions{s} }

// Begin makes an empty edition, which is kept for as long as a job is filling it.
func (e Editions) Begin(ctx context.Context, job int64) (Edition, error) {
	return queryOne(ctx, e.store.writer, scanValue[Edition], `INSERT INTO editions (job) VALUES (?) RETURNING id`, job)
}

// End says that an edition is no longer being filled.
func (e Editions) End(ctx context.Context, edition Edition) error {
	return execute(ctx, e.store.writer, `UPDATE editions SET job = NULL WHERE id = ?`, edition)
}

// Abandoned returns the editions that are neither in use nor being filled.
func (e Editions) Abandoned(ctx context.Context) ([]Edition, error) {
	jobs, err := queryAll(ctx, e.store.reader, scanValue[int64], `SELECT job FROM editions WHERE job IS NOT NULL`)
	if err != nil {
		return nil, err
	}
	var ended []int64
	for _, id := range jobs {
		job, err := e.store.Job(ctx, id)
		if err != nil && !errors.Is(err, ErrNotFound) {
			return nil, err
		}
		if job.State != Running {
			ended = append(ended, id)
		}
	}
	return queryAll(ctx, e.store.reader, scanValue[Edition], `
		SELECT id FROM editions
		WHERE id NOT IN (SELECT edition FROM vocabularies) AND (job IS NULL OR job IN (SELECT value FROM json_each(?)))`, jsonArray(ended))
}

// ClearSome deletes one transaction's worth of an edition, and reports whether all of it is now gone.
func (e Editions) ClearSome(ctx context.Context, edition Edition) (gone bool, err error) {
	err = e.store.write(ctx, func(tx *sql.Tx) error {
		// Concepts and labels are numbered without gaps, so the highest id of any says how much is left.
		last, err := queryOne(ctx, tx, scanValue[int64], `
			SELECT max(coalesce((SELECT max(id) FROM concepts WHERE id BETWEEN ?1 AND ?2), ?1),
				coalesce((SELECT max(id) FROM concept_labels WHERE id BETWEEN ?1 AND ?2), ?1))`, edition.floor(), edition.ceiling())
		if err != nil {
			return err
		}
		first := max(last-editionBatch, edition.floor())
		for _, statement := range []string{
			`INSERT INTO concept_words (concept_words, rowid, folded, county, lang)
				SELECT 'delete', id, folded, county, lang FROM concept_labels WHERE id BETWEEN ? AND ?`,
			`DELETE FROM concept_labels WHERE id BETWEEN ? AND ?`,
			`DELETE FROM concept_links WHERE concept BETWEEN ? AND ?`,
			`DELETE FROM concepts WHERE id BETWEEN ? AND ?`,
		} {
			if err := execute(ctx, tx, statement, first, last); err != nil {
				return err
			}
		}
		gone = first == edition.floor()
		if !gone {
			return nil
		}
		return execute(ctx, tx, `DELETE FROM editions WHERE id = ?`, edition)
	})
	return gone, err
}

// CompactSome does one transaction's worth of merging the index of words, which is quickest to search in one piece.
// It reports whether there was nothing left to merge.
func (e Editions) CompactSome(ctx context.Context) (done bool, err error) {
	err = e.store.write(ctx, func(tx *sql.Tx) error {
		before, err := queryOne(ctx, tx, scanValue[int64], `SELECT total_changes()`)
		if err != nil {
			return err
		}
		if err := execute(ctx, tx, `INSERT INTO concept_words (concept_words, rank) VALUES ('merge', -100)`); err != nil {
			return err
		}
		// This is the sign that FTS5 documents.
		done, err = queryOne(ctx, tx, scanValue[bool], `SELECT total_changes() - ? < 2`, before)
		return err
	})
	return done, err
}
