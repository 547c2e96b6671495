package store

import (
	"context"
	"database/sql"
	"errors"
	"time"

	"claru/internal/dc"
)

// Reindexed says what one step of rebuilding the derived tables did.
type Reindexed struct {
	Last    int64 // the number to go on after, or 0 when no record was left
	Records int
	Damaged []int64 // records that could not be read, whose derived rows stay as they were
}

// Reindex rebuilds what is derived from the next few records after a number, binned or not.
func (s *Store) Reindex(ctx context.Context, after int64, summarise func(dc.Record) Summary) (Reindexed, error) {
	const stepSize = 100
	var step Reindexed
	err := s.write(ctx, func(tx *sql.Tx) error {
		numbers, err := queryAll(ctx, tx, scanValue[int64], `SELECT number FROM records WHERE number > ? ORDER BY number LIMIT ?`, after, stepSize)
		if err != nil {
			return err
		}
		if len(numbers) == 0 {
			return errors.Join(dropStrays(ctx, tx), withdrawStrays(ctx, tx, s.Now()))
		}
		step, err = s.rebuild(ctx, tx, numbers, summarise)
		return err
	})
	return step, err
}

// rebuild reads the records in the transaction that writes, so it never undoes a save.
func (s *Store) rebuild(ctx context.Context, tx *sql.Tx, numbers []int64, summarise func(dc.Record) Summary) (step Reindexed, err error) {
	stored, err := queryAll(ctx, tx, scanStored, `
		SELECT number, modified, binned, coalesce(records.collection, 0), coalesce(document, ''),`+reviewColumns+`
		FROM json_each(?) CROSS JOIN records ON number = value`+joinReview+`
		LEFT JOIN revisions ON record = number AND revisions.revision = records.revision ORDER BY key`, jsonArray(numbers))
	if err != nil {
		return step, err
	}
	var summaries []derived
	for _, row := range stored {
		step.Last = row.number
		record, readable := decode(row.document)
		if !readable {
			step.Damaged = append(step.Damaged, row.number)
			continue
		}
		record.Number = row.number
		saved := Saved{Record: record, Modified: row.modified, Binned: row.binned, CollectionID: row.collection, Review: row.review}
		d := deriveFor(saved, row.review.Summarise(record, summarise))
		d.derivedAt, d.afresh = s.Now(), true
		summaries = append(summaries, d)
	}
	step.Records = len(summaries)
	return step, putDerived(ctx, tx, summaries)
}

func dropStrays(ctx context.Context, tx *sql.Tx) error {
	return execute(ctx, tx, `
		DELETE FROM summaries WHERE record NOT IN (SELECT number FROM records);
		DELETE FROM identifiers WHERE record NOT IN (SELECT number FROM records);
		DELETE FROM words WHERE rowid NOT IN (SELECT number FROM records);
		INSERT OR REPLACE INTO cards (record, modified, card)
			SELECT record, modified, x'' FROM cards WHERE length(card) > 0 AND record NOT IN (SELECT number FROM records)`)
}

type storedRecord struct {
	number     int64
	modified   time.Time
	binned     bool
	collection int64
	document   string
	review     Review
}

func scanStored(row scanner) (r storedRecord, err error) {
	err = row.Scan(append([]any{&r.number, (*instant)(&r.modified), &r.binned, &r.collection, &r.document}, r.review.fields()...)...)
	return r, err
}
