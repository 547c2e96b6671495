package store

import (
	"context"
	"database/sql"

	"claru/internal/dc"
)

// Reindexed says what one step of rebuilding the derived tables did.
type Reindexed struct {
	Last    int64 // the number to go on after, or 0 when no record was left
	Records int
	Damaged []int64 // records that could not be read, whose derived rows stay as they were
}

// Reindex rebuilds what is derived from the next few records after a number, binned or not.
// It reads them in the transaction that writes, so it never undoes a save.
func (s *Store) Reindex(ctx context.Context, after int64, summarise func(dc.Record) Summary) (Reindexed, error) {
	const stepSize = 100
	var step Reindexed
	err := s.write(ctx, func(tx *sql.Tx) error {
		stored, err := queryAll(ctx, tx, scanStored, `
			SELECT number, coalesce(document, '')
			FROM records LEFT JOIN revisions ON record = number AND revisions.revision = records.revision
			WHERE number > ? ORDER BY number LIMIT ?`, after, stepSize)
		if err != nil {
			return err
		}
		if len(stored) == 0 {
			_, err := tx.ExecContext(ctx, `DELETE FROM summaries WHERE record NOT IN (SELECT number FROM records)`)
			return err
		}
		for _, row := range stored {
			step.Last = row.number
			record, readable := decode(row.document)
			if !readable {
				step.Damaged = append(step.Damaged, row.number)
				continue
			}
			record.Number = row.number
			if err := putSummary(ctx, tx, row.number, summarise(record)); err != nil {
				return err
			}
			step.Records++
		}
		return nil
	})
	return step, err
}

type storedRecord struct {
	number   int64
	document string
}

func scanStored(row scanner) (r storedRecord, err error) {
	err = row.Scan(&r.number, &r.document)
	return r, err
}
